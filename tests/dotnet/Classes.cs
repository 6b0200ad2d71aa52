// Contracts of which the implementing classes say more than the interfaces do.
using System.ServiceModel;
using System.ServiceModel.Web;

[ServiceContract] public interface IClock {
    [OperationContract, WebGet(UriTemplate = "contract")] int Hour();
    [OperationContract] int Minute();
}
public class Analog : IClock {
    [WebGet(UriTemplate = "class")] int IClock.Hour() => 1;
    [WebGet(UriTemplate = "analog")] public int Minute() => 1;
}
public class Digital : IClock {
    [WebGet(UriTemplate = "class")] public int Hour() => 1;
    [WebGet(UriTemplate = "digital")] public int Minute() => 1;
}

// Only the class gives this contract its type argument.
[ServiceContract] public interface IBox<T> { [OperationContract, WebGet] T Take(); }
public class Box : IBox<long> { public long Take() => 1; }
