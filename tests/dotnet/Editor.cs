// The classes behind examples/settings. It reads JSON from stdin, and prints the objects in it.
//   editor settings    reads a settings file
//   editor members     reads three members, which are declared as three different classes
using System;
using System.Collections.Generic;
using System.Linq;
using System.Runtime.Serialization;
using System.Runtime.Serialization.Json;

namespace Editor {
    [DataContract, KnownType(typeof(Panel)), KnownType(typeof(Terminal))]
    public class Window {
        [DataMember] public string Title;
        public override string ToString() { return Title; }
    }

    [DataContract]
    public class Panel : Window {
        [DataMember] public int Width;
        public override string ToString() { return base.ToString() + " " + Width; }
    }

    [DataContract]
    public class Terminal : Panel {
        [DataMember] public string Shell;
        public override string ToString() { return base.ToString() + " " + Shell; }
    }

    [DataContract]
    public class Settings {
        [DataMember(IsRequired = true)] public string Theme;
        [DataMember] public List<Window> Windows;
    }

    [DataContract, KnownType(typeof(Panel))]
    public class Members {
        [DataMember] public object AsObject;
        [DataMember] public Panel AsPanel;
        [DataMember] public Window AsWindow;
    }

    static class Program {
        static T Read<T>() {
            return (T)new DataContractJsonSerializer(typeof(T)).ReadObject(Console.OpenStandardInput());
        }

        static IEnumerable<object> Objects(string what) {
            if (what == "settings") return Read<Settings>().Windows;
            var members = Read<Members>();
            return new[] { members.AsObject, members.AsPanel, members.AsWindow };
        }

        static void Main(string[] args) {
            var seen = Objects(args[0]).Select(it => it.GetType().Name + (it is Window ? " " + it : ""));
            Console.Write(string.Join("; ", seen));
        }
    }
}
