// Hosts Desk.cs in Mono's WCF on 127.0.0.1 until stdin ends: desk PORT STYLE
// The endpoint is /STYLE, which is bare, wrapped-response or ajax.
using System;
using System.ServiceModel;
using System.ServiceModel.Description;
using System.ServiceModel.Web;
using Desk;

[ServiceContract]
public interface IRouted {
    [OperationContract, WebGet]
    string Describe(bool flag, decimal price, double weight, string note, DateTime day, TimeSpan span, Guid id, State state);
    [OperationContract, WebGet] string Attach(DateTimeOffset due);
    [OperationContract, WebGet(UriTemplate = "tree/{*rest}")] string Tree(string rest);
    [OperationContract, WebGet(UriTemplate = "orders/{id}")] Order GetOrder(string id);
    [OperationContract, WebInvoke(Method = "PUT", UriTemplate = "order", RequestFormat = WebMessageFormat.Json)] Order Save(Order order);
    [OperationContract, WebInvoke(RequestFormat = WebMessageFormat.Json)] decimal Negate(decimal amount);
    [OperationContract, WebGet] void Ping();
    [OperationContract, WebGet] void Fail(string message);
}

[ServiceContract]
public interface IAjax {
    [OperationContract, WebGet] Order GetOrder(string id);
    [OperationContract, WebGet] decimal Negate(decimal amount);
}

// Mono reads no byte[] in a URL.
public class RoutedClerk : Clerk, IRouted { public string Attach(DateTimeOffset due) => Attach(due, new byte[] { 251, 255 }); }
public class AjaxClerk : Clerk, IAjax { }

static class DeskOnMono {
    static void Open(Type service, Type contract, string address, IEndpointBehavior behavior) {
        var host = new ServiceHost(service, new Uri(address));
        var binding = new WebHttpBinding { HostNameComparisonMode = HostNameComparisonMode.Exact };
        host.AddServiceEndpoint(contract, binding, "").Behaviors.Add(behavior);
        host.Open();
    }

    static WebHttpBehavior Json(WebMessageBodyStyle style) =>
        new WebHttpBehavior { DefaultBodyStyle = style, DefaultOutgoingResponseFormat = WebMessageFormat.Json };

    static void Main(string[] args) {
        var address = "http://127.0.0.1:" + args[0] + "/" + args[1];
        if (args[1] == "ajax") Open(typeof(AjaxClerk), typeof(IAjax), address, new WebScriptEnablingBehavior());
        else Open(typeof(RoutedClerk), typeof(IRouted), address, Json(args[1] == "bare" ? WebMessageBodyStyle.Bare : WebMessageBodyStyle.WrappedResponse));
        Console.WriteLine("ready");
        Console.In.ReadToEnd();
        Environment.Exit(0);
    }
}
