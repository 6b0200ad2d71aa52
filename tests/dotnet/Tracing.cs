// The .NET end of tests/suite/interop/logs.rs. For each value, it prints a line of its JSON, and a
// line of the body that .NET Framework would log for it at the service level.
//
// The serializer is real. The writer stands in for that of message logging, which .NET 8 and Mono
// lack: like it, it takes a value that is given to WriteValue for text even inside an attribute, and
// keeps an element's text as one, after its children.
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Runtime.Serialization;
using System.Runtime.Serialization.Json;
using System.Text;
using System.Xml;
using System.Xml.Linq;

[DataContract]
class Keys<T> { [DataMember(Name = "2nd \"line\"")] public T Line; }

static class Tracing {
    static void Main() {
        var types = typeof(Tracing).Assembly.GetTypes().Where(type => type.Namespace != "Catalog.NoJson").ToArray();
        var maker = new Maker(types);
        foreach (var type in new[] { typeof(Catalog.Collections), typeof(Catalog.CreditCard), typeof(Catalog.Omitted), typeof(Catalog.Tree) })
            for (var i = 0; i < 25; i++) Print(type, maker.Instance(type, 0));
        Print(typeof(Catalog.Payment), new Catalog.Card { Last4 = "object" });
        PrintKey(true);
        PrintKey(7);
        PrintKey((string)null);
        PrintKey(new[] { "a" });
        PrintKey(new Catalog.Point());
        Print(typeof(Dictionary<string, int[]>), new Dictionary<string, int[]> { { "", new[] { 12 } } }, true);
        Print(typeof(Dictionary<string, string>), new Dictionary<string, string> { { "", "text" }, { "a", null } }, true);
        // In these, nothing shows where the key ends.
        PrintKey("text");
        PrintKey(12);
        PrintKey<Catalog.Payment>(new Catalog.Card());
    }

    static void PrintKey<T>(T value) { Print(typeof(Keys<T>), new Keys<T> { Line = value }); }

    static void Print(Type type, object value, bool simple = false) {
        var serializer = new DataContractJsonSerializer(type, new DataContractJsonSerializerSettings { UseSimpleDictionaryFormat = simple });
        var json = new MemoryStream();
        serializer.WriteObject(json, value);
        var writer = new LogWriter();
        serializer.WriteObject(writer, value);
        Console.OutputEncoding = new UTF8Encoding(false);
        Console.WriteLine(Encoding.UTF8.GetString(json.ToArray()));
        Console.WriteLine(writer.Current.FirstNode.ToString(SaveOptions.DisableFormatting));
    }
}

class LogWriter : XmlTextWriter {
    public XElement Current = new XElement("log");
    XAttribute attribute;
    readonly Stack<StringBuilder> texts = new Stack<StringBuilder>();

    public LogWriter() : base(TextWriter.Null) {}

    public override void WriteStartElement(string prefix, string name, string space) {
        var element = new XElement(XName.Get(name, space ?? ""));
        if (!string.IsNullOrEmpty(prefix)) element.Add(new XAttribute(XNamespace.Xmlns + prefix, space));
        Current.Add(element);
        Current = element;
        texts.Push(new StringBuilder());
    }

    public override void WriteEndElement() {
        Current.Add(texts.Pop().ToString());
        Current = Current.Parent;
    }

    public override void WriteStartAttribute(string prefix, string name, string space) { Current.Add(attribute = new XAttribute(name, "")); }
    public override void WriteEndAttribute() { attribute = null; }
    public override void WriteValue(string text) { texts.Peek().Append(text); }
    public override void WriteValue(object value) { WriteValue(value.ToString()); }
    public override void WriteRaw(string text) { WriteString(text); }

    public override void WriteString(string text) {
        if (attribute == null) WriteValue(text);
        else attribute.Value += text;
    }
}
