// Contracts with an attribute from Library.cs in each place that examples/Export.cs looks at.
using System.Runtime.Serialization;
using System.ServiceModel;
using System.ServiceModel.Web;

[Audited, DataContract] public class Marked { [DataMember] public int Id; }
[DataContract] public class Holder { [Audited, DataMember] public int Id; }
[Audited, ServiceContract] public interface IMarked { [OperationContract] int OnContract(); }

[ServiceContract] public interface IPlain {
    [Audited, OperationContract] int OnMethod();
    [OperationContract] int OnParameter([Audited] int id);
    [OperationContract, WebGet] int OnClass();
}
public class Plain : IPlain {
    public int OnMethod() => 1;
    public int OnParameter(int id) => id;
    [Audited] public int OnClass() => 1;
}

public class Remote : IRemote { [WebGet(UriTemplate = "far")] public int Far() => 1; }
