// Contracts with every form that a data contract's schema can take.
using System;
using System.Collections.Generic;
using System.Runtime.Serialization;
using System.Xml;

namespace all {
    [DataContract(Namespace = "urn:all")]
    public class All {
        [DataMember] public Catalog.Collections Collections { get; set; }
        [DataMember] public Catalog.Enums Enums { get; set; }
        [DataMember] public Catalog.Omitted Omitted { get; set; }
        [DataMember] public List<Catalog.Payment> Payments { get; set; }
        [DataMember] public Catalog.Primitives Primitives { get; set; }
        [DataMember] public Catalog.Tree Tree { get; set; }
    }
}

namespace Catalog {
    [DataContract]
    public class Primitives {
        [DataMember] public object Anything { get; set; }
        [DataMember] public Bag Bag { get; set; }
        [DataMember] public bool Boolean { get; set; }
        [DataMember] public byte Byte { get; set; }
        [DataMember] public byte[] Bytes { get; set; }
        [DataMember] public char Char { get; set; }
        [DataMember] public DateTime? Date { get; set; }
        [DataMember] public decimal Decimal { get; set; }
        [DataMember] public double Double { get; set; }
        [DataMember] public Guid Guid { get; set; }
        [DataMember] public long Long { get; set; }
        [DataMember] public XmlQualifiedName Name { get; set; }
        [DataMember] public DateTimeOffset Offset { get; set; }
        [DataMember] public sbyte SByte { get; set; }
        [DataMember(Name = "2nd line")] public string SecondLine { get; set; }
        [DataMember] public short Short { get; set; }
        [DataMember] public float Single { get; set; }
        [DataMember(Name = "<Id>k__BackingField", IsRequired = true)] public string Id { get; set; }
        [DataMember] public TimeSpan Span { get; set; }
        [DataMember] public uint UInt { get; set; }
        [DataMember] public ulong ULong { get; set; }
        [DataMember] public Uri Uri { get; set; }
        [DataMember] public ushort UShort { get; set; }
        [DataMember] public XmlElement Xml { get; set; }
    }

    [Serializable]
    public class Bag : ISerializable {
        readonly string colour = "red";

        public Bag() {}
        Bag(SerializationInfo info, StreamingContext context) { colour = info.GetString("colour"); }
        public void GetObjectData(SerializationInfo info, StreamingContext context) { info.AddValue("colour", colour); }
    }

    [DataContract]
    public class Omitted {
        [DataMember(EmitDefaultValue = false)] public object Anything { get; set; }
        [DataMember(EmitDefaultValue = false)] public int Count { get; set; }
        [DataMember(EmitDefaultValue = false)] public DateTime Date { get; set; }
        [DataMember(EmitDefaultValue = false)] public string Note { get; set; }
        [DataMember(EmitDefaultValue = false)] public Point Point { get; set; }
        [DataMember(EmitDefaultValue = false)] public decimal? Price { get; set; }
        [DataMember(EmitDefaultValue = false)] public Size Size { get; set; }
    }

    [DataContract]
    public struct Point { [DataMember] public int X { get; set; } }

    public enum State { Open, Paid, Shipped }
    public enum Size : byte { Small = 1, Little = 1, Large = 7, Huge = 3 }
    public enum Wide : ulong { Most = ulong.MaxValue }
    public enum Signed : short { Minus = -1, Other = 1 }
    [Flags] public enum Rights { Read = 1, Write = 2, Top = int.MinValue, None = 0 }
    [DataContract] public enum Nameless { Hidden }

    [DataContract]
    public class Enums {
        [DataMember] public Nameless Nameless { get; set; }
        [DataMember] public Rights Rights { get; set; }
        [DataMember] public Signed? Signed { get; set; }
        [DataMember] public Size Size { get; set; }
        [DataMember] public State State { get; set; }
        [DataMember] public Wide Wide { get; set; }
    }

    [CollectionDataContract(ItemName = "Line", KeyName = "Product", ValueName = "Count")]
    public class Stock : Dictionary<string, int> {}

    [DataContract]
    public class Collections {
        [DataMember] public Dictionary<double, string> ByDouble { get; set; }
        [DataMember] public Dictionary<Point, State> ByPoint { get; set; }
        [DataMember] public Dictionary<State, Dictionary<Guid, decimal>> Nested { get; set; }
        [DataMember] public List<KeyValuePair<string, decimal>> Pairs { get; set; }
        [DataMember] public List<decimal?[]> Prices { get; set; }
        [DataMember] public Stock Stock { get; set; }
        [DataMember] public Tuple<int, string> Tuple { get; set; }
        [DataMember] public Version Version { get; set; }
    }

    [DataContract]
    public class Tree {
        [DataMember] public List<Tree> Children { get; set; }
        [DataMember] public Tree Next { get; set; }
    }

    [DataContract, KnownType(typeof(Card)), KnownType(typeof(CreditCard)), KnownType(typeof(GiftCard))]
    [KnownType(typeof(Tagged<int>)), KnownType(typeof(Tagged<Point>)), KnownType(typeof(Outer.Inner))]
    [KnownType(typeof(Bank.Card)), KnownType(typeof(Bank.Cash))]
    public abstract class Payment {
        [DataMember] public decimal Amount { get; set; }
        [DataMember(EmitDefaultValue = false)] public string Note { get; set; }
    }

    [DataContract] public class Card : Payment { [DataMember] public string Last4 { get; set; } }
    [DataContract] public class CreditCard : Card { [DataMember] public Payment Deposit { get; set; } }
    [DataContract(Name = "Gift Card")] public class GiftCard : Payment {}
    [DataContract] public class Tagged<T> : Payment { [DataMember] public T Tag { get; set; } }
    public class Outer { [DataContract] public class Inner : Payment {} }
}

namespace Bank {
    [DataContract(Namespace = "urn:bank")] public class Card : Catalog.Payment { [DataMember] public int Pin { get; set; } }
    [DataContract(Namespace = "")] public class Cash : Catalog.Payment {}
}

// These have a schema, but .NET's JSON serializer throws on them.
namespace Catalog.NoJson {
    [DataContract(IsReference = true)] public class Shared { [DataMember] public int Id { get; set; } }
    [DataContract] public class Hidden { [DataMember(IsRequired = true)] public int Id { get; set; } }
    [DataContract] public class Hiding : Hidden { [DataMember] public new int Id { get; set; } }
}
