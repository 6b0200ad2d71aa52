// Every kind of signature that examples/Export.cs must understand. No class has [DataContract].
using System;
using System.Collections.Generic;
using System.IO;
using System.ServiceModel;
using System.ServiceModel.Web;
using System.Threading.Tasks;

namespace Signatures {
    public class Payment { public decimal Amount { get; set; } }
    public class Card : Payment { public string Last4 { get; set; } }
    public class Cash : Payment { }
    public class Order { public int Id; public List<Payment> Payments; }
    public class Refusal { public int Code; }
    public class Unwritable { public Unwritable(int id) { } }

    [MessageContract] public class Question { [MessageBodyMember(Name = "order")] public Order Order; }
    [MessageContract(IsWrapped = false)] public class Answer { [MessageBodyMember] public int Sum { get; set; } }

    public static class Known {
        public static IEnumerable<Type> List(System.Reflection.ICustomAttributeProvider provider) => new[] { typeof(Cash) };
    }

    [ServiceContract, ServiceKnownType(typeof(Card)), ServiceKnownType("List", typeof(Known))]
    public interface IShop {
        [OperationContract, WebGet(UriTemplate = "orders/{ID}?top={top}&by={by}")] Order Find(string id, int top, string by);
        [OperationContract, WebGet(BodyStyle = WebMessageBodyStyle.WrappedResponse)] [return: MessageParameter(Name = "total")] int? Count();
        [OperationContract(Name = "Put"), WebInvoke(Method = "PUT", BodyStyle = WebMessageBodyStyle.WrappedRequest), FaultContract(typeof(Refusal))]
        void Save([MessageParameter(Name = "the-order")] Order order, int? parameters);
        [OperationContract, WebInvoke(BodyStyle = WebMessageBodyStyle.Wrapped)] bool Reserve(ref int count, out string why);
        [OperationContract] Task<Order> LoadAsync(Order parameters);
        [OperationContract(AsyncPattern = true)] IAsyncResult BeginSlow(int seconds, AsyncCallback callback, object state);
        long EndSlow(IAsyncResult result);
        [OperationContract, WebInvoke(BodyStyle = WebMessageBodyStyle.Bare)] Answer Ask(Question question);
        [OperationContract] void Upload(Stream bytes);
        [OperationContract] Unwritable Fail();
        [OperationContract, XmlSerializerFormat] Order AsXml();
    }
}
