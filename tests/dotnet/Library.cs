// A DLL that Dependent.cs needs.
using System;
using System.ServiceModel;

public class AuditedAttribute : Attribute { }

[ServiceContract] public interface IRemote { [OperationContract] int Far(); }
