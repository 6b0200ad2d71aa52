// Hosts a WCF service on 127.0.0.1 until stdin ends: service PORT
using System;
using System.Linq;
using System.ServiceModel;
using System.ServiceModel.Description;
using System.ServiceModel.Web;
using Shop;

[ServiceContract]
public interface IOrders {
    [OperationContract]
    [WebInvoke(Method = "POST", UriTemplate = "refund", RequestFormat = WebMessageFormat.Json, ResponseFormat = WebMessageFormat.Json)]
    Order Refund(Order order);
}

public class Orders : IOrders {
    // Notes the classes that arrived, and adds a voucher for the first payment.
    public Order Refund(Order order) {
        order.Note = string.Join(" ", order.Payments.Select(payment => payment.GetType().FullName));
        order.Payments.Add(new Voucher { Amount = -order.Payments[0].Amount, Code = Guid.Empty });
        return order;
    }
}

static class Service {
    static void Main(string[] args) {
        var host = new ServiceHost(typeof(Orders), new Uri("http://127.0.0.1:" + args[0] + "/"));
        var binding = new WebHttpBinding { HostNameComparisonMode = HostNameComparisonMode.Exact };
        host.AddServiceEndpoint(typeof(IOrders), binding, "").Behaviors.Add(new WebHttpBehavior());
        host.Open();
        Console.WriteLine("ready");
        Console.In.ReadToEnd();
        Environment.Exit(0);
    }
}
