// The .NET end of tests/suite/interop/hierarchy.rs: a hierarchy, and random instances of it.
//   depot write SEED COUNT    prints so many items as JSON, one a line
//   depot echo                reads such lines, and prints each item as it has read it
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Runtime.Serialization;
using System.Runtime.Serialization.Json;
using System.Text;

namespace Depot {
    [DataContract]
    [KnownType(typeof(Parcel)), KnownType(typeof(Crate)), KnownType(typeof(Barrel)), KnownType(typeof(Money))]
    [KnownType(typeof(DateTimeOffset)), KnownType(typeof(object[]))]
    public class Item {
        [DataMember] public long Id;
        [DataMember(EmitDefaultValue = false)] public string Note;
        [DataMember] public decimal Price;
        [DataMember] public object Tag;
    }

    [DataContract]
    public class Parcel : Item {
        [DataMember(EmitDefaultValue = false)] public decimal? Fee;
        [DataMember(EmitDefaultValue = false)] public Item Inner;
    }

    [DataContract]
    public class Crate : Parcel {
        [DataMember] public List<Item> Contents;
        [DataMember] public Dictionary<string, object> Labels;
        [DataMember] public DateTime Packed;
    }

    // The Rust side does not have this one.
    [DataContract]
    public class Barrel : Crate { [DataMember] public decimal Litres; }

    [DataContract(Namespace = "urn:depot")]
    public class Money { [DataMember] public decimal Value; }

    static class Program {
        static Random random;

        static bool Half() { return random.Next(2) == 0; }

        static decimal AnyDecimal() {
            Func<int> word = () => random.Next(int.MinValue, int.MaxValue);
            // Never zero, whose sign the two runtimes spell differently.
            return Half()
                ? new decimal(word() | 1, word(), word(), Half(), (byte)random.Next(29))
                : new decimal(random.Next(1, 1000) * 10, 0, 0, false, (byte)random.Next(5));
        }

        static string AnyString() {
            var pieces = new[] { "a", "Zoë", " ", "<&>", "\r\n", "\"", "/", "名前", "😀", "12" };
            return string.Concat(Enumerable.Range(0, random.Next(4)).Select(_ => pieces[random.Next(pieces.Length)]));
        }

        static DateTime AnyDate() {
            return new DateTime(1970, 1, 1, 0, 0, 0, DateTimeKind.Utc).AddSeconds(random.Next());
        }

        static object AnyObject(int depth) {
            switch (random.Next(depth > 0 ? 10 : 8)) {
                case 0: return null;
                case 1: return Half();
                case 2: return random.Next();
                case 3: return AnyDecimal();
                case 4: return random.NextDouble() * 1e40;
                case 5: return AnyString();
                case 6: return new DateTimeOffset(AnyDate()).ToOffset(TimeSpan.FromMinutes(330));
                case 7: return new Money { Value = AnyDecimal() };
                case 8: return new[] { AnyObject(depth - 1), AnyObject(depth - 1) };
                default: return AnyItem(depth - 1);
            }
        }

        static Item AnyItem(int depth) {
            var item = new[] { new Item(), new Parcel(), new Crate(), new Barrel { Litres = AnyDecimal() } }[random.Next(4)];
            item.Id = (long)random.Next() << random.Next(32);
            item.Note = Half() ? AnyString() : null;
            item.Price = AnyDecimal();
            item.Tag = AnyObject(depth);
            var parcel = item as Parcel;
            if (parcel != null) {
                parcel.Fee = Half() ? AnyDecimal() : (decimal?)null;
                parcel.Inner = depth > 0 && Half() ? AnyItem(depth - 1) : null;
            }
            var crate = item as Crate;
            if (crate != null) {
                crate.Contents = Enumerable.Range(0, depth > 0 ? random.Next(3) : 0).Select(_ => AnyItem(depth - 1)).ToList();
                crate.Labels = Enumerable.Range(0, random.Next(3)).ToDictionary(n => n + AnyString(), _ => AnyObject(0));
                crate.Packed = AnyDate();
            }
            return item;
        }

        static void Main(string[] args) {
            var utf8 = new UTF8Encoding(false);
            var serializer = new DataContractJsonSerializer(typeof(Item));
            var input = new StreamReader(Console.OpenStandardInput(), utf8);
            using (var output = Console.OpenStandardOutput()) {
                Action<object> print = item => { serializer.WriteObject(output, item); output.WriteByte(10); };
                if (args[0] == "write") {
                    random = new Random(int.Parse(args[1]));
                    for (var i = 0; i < int.Parse(args[2]); i++) print(AnyItem(3));
                } else {
                    for (string line; (line = input.ReadLine()) != null;)
                        print(serializer.ReadObject(new MemoryStream(utf8.GetBytes(line))));
                }
            }
        }
    }
}
