// The data contracts behind examples/orders/model.rs, and more subclasses for tests/suite/interop.rs.
using System;
using System.Collections.Generic;
using System.Runtime.Serialization;

namespace Shop {
    [DataContract]
    [KnownType(typeof(Card)), KnownType(typeof(CreditCard)), KnownType(typeof(Voucher)), KnownType(typeof(Tagged<int>))]
    [KnownType(typeof(Promo.Gift)), KnownType(typeof(Transfer)), KnownType(typeof(Odd)), KnownType(typeof(Größe.Bar))]
    [KnownType(typeof(Lit)), KnownType(typeof(Bare))]
    public class Payment { [DataMember] public decimal Amount; }

    [DataContract] public class Card : Payment { [DataMember] public string Last4; }
    [DataContract] public class CreditCard : Card { [DataMember] public int Instalments; }
    [DataContract] public class Voucher : Payment { [DataMember] public Guid Code; }
    [DataContract] public class Tagged<T> : Payment { [DataMember] public T Tag; }
    [DataContract(Namespace = "urn:bank")] public class Transfer : Payment { }
    [DataContract(Namespace = "#odd")] public class Odd : Payment { }
    [DataContract(Namespace = "Acme.Shop")] public class Lit : Payment { }
    [DataContract(Namespace = "")] public class Bare : Payment { }

    public enum State { Open, Paid, Shipped }

    [DataContract]
    public class Order {
        [DataMember] public string Customer, Empty, Missing, Note;
        [DataMember] public DateTimeOffset Due;
        [DataMember] public DateTime Founded, Placed;
        [DataMember] public bool Gift;
        [DataMember] public ulong Id;
        [DataMember] public List<Payment> Payments;
        [DataMember] public byte[] Signature;
        [DataMember] public State State;
        [DataMember] public Dictionary<string, int> Stock;
        [DataMember] public double[] Weights;
        [DataMember] public TimeSpan Window;
        [DataMember(Name = "2nd line")] public string SecondLine;
    }
}

namespace Promo { [DataContract] public class Gift : Shop.Payment { } }
namespace Größe { [DataContract] public class Bar : Shop.Payment { } }
