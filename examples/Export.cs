// Writes an assembly's contracts to a folder, for `json-xml types`. docs/types.md shows how to run it.
//
// Each [ServiceContract] becomes a WSDL, and each class that it reaches or that has [DataContract] goes
// into an XSD. Attributes in the namespace `urn:serde-json-xml:export` carry what no WSDL has.

using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Runtime.Serialization;
using System.ServiceModel;
using System.ServiceModel.Web;
using System.Text.RegularExpressions;
using System.Threading.Tasks;
using System.Xml;
using System.Xml.Linq;
using System.Xml.Schema;

static class Export {
    static int Main(string[] args) {
        if (args.Length != 2) {
            Console.Error.WriteLine("usage: export.exe ASSEMBLY FOLDER");
            return 2;
        }
        Assembly assembly;
        try {
            assembly = Assembly.LoadFrom(args[0]);
        } catch (Exception error) when (error is IOException || error is BadImageFormatException) {
            Console.Error.WriteLine(args[0] + " cannot be loaded as a .NET assembly: " + error.Message);
            return 1;
        }
        // A generic class is exported with each type argument that some member gives it.
        var types = TypesOf(assembly).Where(type => !type.ContainsGenericParameters).ToList();
        var classes = types.Where(type => type.IsClass && !type.IsAbstract).OrderBy(type => type.FullName, StringComparer.Ordinal).ToList();
        var services = types.Where(Has<ServiceContractAttribute>).ToList();
        services.AddRange(OtherServices(classes, services));
        var contracts = types.Where(type => Has<DataContractAttribute>(type) || Has<CollectionDataContractAttribute>(type)).ToList();
        if (services.Count + contracts.Count == 0) {
            Console.Error.WriteLine(args[0] + " has no type with [ServiceContract] or [DataContract]");
            return 1;
        }

        Directory.CreateDirectory(args[1]);
        var schemas = new Schemas();
        foreach (var contract in contracts) OrWarn(contract.FullName, () => schemas.Add(contract));
        foreach (var service in services)
            OrWarn(service.FullName, () => new Wsdl(service, classes, schemas).Save(args[1]));
        schemas.Save(args[1]);
        return 0;
    }

    // The contracts that the classes implement, but that the assembly does not list: a generic one with
    // its type arguments, or one from another assembly whose routes are on a class of this one.
    static List<Type> OtherServices(List<Type> classes, List<Type> services) {
        var found = new List<Type>();
        foreach (var type in classes)
            OrWarn(type.Name, () => found.AddRange(type.GetInterfaces().Where(Has<ServiceContractAttribute>).Where(contract =>
                contract.Assembly == type.Assembly || contract.GetMethods().Any(method => Route.OnClass(type, method) != null))));
        return found.Except(services).Except(services.Concat(found).SelectMany(Wsdl.Inherited)).ToList();
    }

    static IEnumerable<Type> TypesOf(Assembly assembly) {
        try {
            return assembly.GetTypes();
        } catch (ReflectionTypeLoadException error) {
            Warn("some types are left out; put the DLLs that they need beside this one: " + error.LoaderExceptions[0].Message);
            return error.Types.Where(type => type != null);
        }
    }

    public static bool Has<T>(MemberInfo member) => OrSkip(member, () => member.IsDefined(typeof(T), false));

    // No attribute of a type or a method can be read if one of them comes from a DLL that is missing.
    public static T OrSkip<T>(MemberInfo member, Func<T> read, string prefix = "") {
        try {
            return read();
        } catch (Exception error) when (IsMissingDll(error)) {
            var name = member is Type ? member.Name : member.DeclaringType.Name + "." + member.Name;
            Warn(prefix + name + " is left out" + MissingDlls + error.Message);
            return default(T);
        }
    }

    public static void OrWarn(string name, Action export) {
        try {
            export();
        } catch (Exception error) {
            var cause = error.GetBaseException();
            Warn(name + " is left out" + (IsMissingDll(cause) ? MissingDlls : ": ") + cause.Message);
        }
    }

    const string MissingDlls = "; put the DLLs that it needs beside this one: ";

    static bool IsMissingDll(Exception error) => error is FileNotFoundException || error is FileLoadException || error is TypeLoadException;

    static readonly HashSet<string> warnings = new HashSet<string>();

    public static void Warn(string message) {
        if (warnings.Add(message)) Console.Error.WriteLine("warning: " + message);
    }
}

class Schemas {
    readonly XsdDataContractExporter exporter = new XsdDataContractExporter();

    // Exports a type with all that it reaches, and gives its name.
    public XmlQualifiedName Add(Type type) {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (typeof(Stream).IsAssignableFrom(type) || type == typeof(System.ServiceModel.Channels.Message))
            throw new NotSupportedException("it takes or gives a " + type.Name + ", whose bytes are not JSON");
        exporter.Export(type);
        var name = exporter.GetSchemaTypeName(type);
        // XML, such as an XElement, has no type of its own, and is a string in JSON.
        return name.IsEmpty ? new XmlQualifiedName("string", XmlSchema.Namespace) : name;
    }

    public void Save(string folder) {
        var count = 0;
        foreach (XmlSchema schema in exporter.Schemas.Schemas()) {
            if (schema.TargetNamespace == XmlSchema.Namespace) continue;
            using (var file = File.Create(Path.Combine(folder, ++count + ".xsd"))) schema.Write(file);
        }
    }
}

// A parameter, a result, or a member of a [MessageContract].
class Part {
    public string Name;
    public Type Type;
    public bool IsInPath;

    public bool MayBeNull => !IsInPath && (!Type.IsValueType || Nullable.GetUnderlyingType(Type) != null);
}

// What a [WebGet] or a [WebInvoke] says.
class Route {
    public string Method = "POST", Template;
    // Null if the endpoint's default holds, which is in the service's configuration.
    public string Style;
    public bool AnswersInXml;

    // Null if the method has neither attribute.
    public static Route Of(MethodInfo method) {
        var get = method.GetCustomAttribute<WebGetAttribute>();
        if (get != null) return new Route {
            Method = "GET",
            Template = get.UriTemplate,
            Style = get.IsBodyStyleSetExplicitly ? Spelled(get.BodyStyle) : null,
            AnswersInXml = get.IsResponseFormatSetExplicitly && get.ResponseFormat == WebMessageFormat.Xml,
        };
        var invoke = method.GetCustomAttribute<WebInvokeAttribute>();
        return invoke == null ? null : new Route {
            Method = invoke.Method == null || invoke.Method == "*" ? "POST" : invoke.Method,
            Template = invoke.UriTemplate,
            Style = invoke.IsBodyStyleSetExplicitly ? Spelled(invoke.BodyStyle) : null,
            AnswersInXml = invoke.IsResponseFormatSetExplicitly && invoke.ResponseFormat == WebMessageFormat.Xml,
        };
    }

    // The route on the method with which a class implements a method of a contract.
    public static Route OnClass(Type type, MethodInfo declared) {
        if (!declared.DeclaringType.IsInterface) return null;
        var map = type.GetInterfaceMap(declared.DeclaringType);
        var index = Array.IndexOf(map.InterfaceMethods, declared);
        return index < 0 ? null : Export.OrSkip(map.TargetMethods[index], () => Of(map.TargetMethods[index]), "any route on ");
    }

    static string Spelled(WebMessageBodyStyle style) => Regex.Replace(style.ToString(), "(?<=.)[A-Z]", "-$0").ToLowerInvariant();
}

// What a method's signature and attributes say of its operation.
class Operation {
    public const BindingFlags AnyInstance = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    public readonly string Name;
    public readonly Route Route;
    public readonly bool HasMessageContract;
    public readonly List<Part> Request, Reply;

    public static string NameOf(MethodInfo method) {
        var contract = method.GetCustomAttribute<OperationContractAttribute>();
        if (contract.Name != null) return contract.Name;
        if (contract.AsyncPattern) return Regex.Replace(method.Name, "^Begin", "");
        return typeof(Task).IsAssignableFrom(method.ReturnType) ? Regex.Replace(method.Name, "(?<=.)Async$", "") : method.Name;
    }

    public Operation(MethodInfo method, Route route) {
        Name = NameOf(method);
        Route = route;
        var parameters = method.GetParameters().ToList();
        var result = method;
        if (method.GetCustomAttribute<OperationContractAttribute>().AsyncPattern) {
            parameters.RemoveRange(parameters.Count - 2, 2);
            result = method.DeclaringType.GetMethod("End" + method.Name.Substring("Begin".Length), AnyInstance);
        }
        var returned = result.ReturnType;
        if (typeof(Task).IsAssignableFrom(returned)) returned = returned.GetGenericArguments().FirstOrDefault() ?? typeof(void);

        Request = parameters.Where(it => it.IsIn || !it.IsOut).Select(it => PartOf(it, it.Name, it.ParameterType)).ToList();
        Reply = result.GetParameters().Where(it => it.ParameterType.IsByRef).Select(it => PartOf(it, it.Name, it.ParameterType)).ToList();
        if (returned != typeof(void)) Reply.Insert(0, PartOf(result.ReturnParameter, Name + "Result", returned));

        // A [MessageContract] is wrapped or bare by itself.
        bool? wrapsRequest = Open(Request), wrapsReply = Open(Reply);
        if (wrapsRequest == null && wrapsReply == null) return;
        HasMessageContract = true;
        var styles = new[] { "bare", "wrapped-response", "wrapped-request", "wrapped" };
        Route.Style = styles[((wrapsRequest ?? wrapsReply).Value ? 2 : 0) + ((wrapsReply ?? wrapsRequest).Value ? 1 : 0)];
    }

    Part PartOf(ParameterInfo parameter, string name, Type type) {
        name = parameter.GetCustomAttribute<MessageParameterAttribute>()?.Name ?? name;
        var path = (Route.Template ?? "").Split('?')[0];
        var isInPath = path.IndexOf("{" + name + "}", StringComparison.OrdinalIgnoreCase) >= 0 && parameter.Position >= 0;
        return new Part { Name = name, Type = type.IsByRef ? type.GetElementType() : type, IsInPath = isInPath };
    }

    // Puts the members of a [MessageContract] in its place, and tells whether it is wrapped.
    static bool? Open(List<Part> parts) {
        var contract = parts.Count == 1 ? parts[0].Type.GetCustomAttribute<MessageContractAttribute>() : null;
        if (contract == null) return null;
        var members = parts[0].Type.GetMembers(AnyInstance);
        parts.Clear();
        foreach (var member in members) {
            var body = member.GetCustomAttribute<MessageBodyMemberAttribute>();
            if (body == null) continue;
            parts.Add(new Part { Name = body.Name ?? member.Name, Type = (member as FieldInfo)?.FieldType ?? ((PropertyInfo)member).PropertyType });
        }
        return contract.IsWrapped;
    }
}

class Wsdl {
    static readonly XNamespace wsdl = "http://schemas.xmlsoap.org/wsdl/", xs = XmlSchema.Namespace, own = "urn:serde-json-xml:export";

    readonly Type service;
    readonly List<Type> classes;
    readonly Schemas schemas;
    readonly XElement root, wrappers, portType;

    public Wsdl(Type service, List<Type> classes, Schemas schemas) {
        this.service = service;
        this.classes = classes;
        this.schemas = schemas;
        var space = "urn:" + FullName;
        wrappers = new XElement(xs + "schema", new XAttribute("targetNamespace", space));
        portType = new XElement(wsdl + "portType", new XAttribute("name", NameOf(service)));
        root = new XElement(wsdl + "definitions", new XAttribute("targetNamespace", space),
            new XAttribute(XNamespace.Xmlns + "wsdl", wsdl), new XAttribute(XNamespace.Xmlns + "xs", xs),
            new XAttribute(XNamespace.Xmlns + "tns", space), new XAttribute(XNamespace.Xmlns + "export", own),
            new XElement(wsdl + "types", wrappers), portType);

        var methods = new[] { service }.Concat(Inherited(service)).SelectMany(type => type.GetMethods(Operation.AnyInstance));
        // A method and its asynchronous twin are one operation.
        var operations = methods.Where(Export.Has<OperationContractAttribute>)
            .GroupBy(method => Export.OrSkip(method, () => Operation.NameOf(method)));
        foreach (var twins in operations.Where(it => it.Key != null))
            Export.OrWarn(service.Name + "." + twins.First().Name, () => Add(twins.ToList()));
    }

    // The contracts that this one extends, and that get no WSDL of their own.
    public static IEnumerable<Type> Inherited(Type service) =>
        service.GetInterfaces().Where(it => it.Assembly != service.Assembly || it.IsGenericType);

    static string NameOf(Type type) =>
        type.IsGenericType ? type.Name.Split('`')[0] + "Of" + string.Concat(type.GetGenericArguments().Select(NameOf)) : type.Name;

    string FullName => service.IsGenericType ? (service.Namespace + "." + NameOf(service)).TrimStart('.') : service.FullName;

    public void Save(string folder) => root.Save(Path.Combine(folder, FullName + ".wsdl"));

    // As in WCF, an attribute on the class that implements a contract wins over one on the contract.
    Operation OperationOf(List<MethodInfo> twins) {
        var onClasses = (from type in classes
                         from method in twins
                         where Export.OrSkip(type, () => service.IsAssignableFrom(type))
                         let route = Route.OnClass(type, method)
                         where route != null
                         select new { type, method, route }).ToList();
        if (onClasses.Select(it => new { it.route.Method, it.route.Template, it.route.Style }).Distinct().Count() > 1)
            Export.Warn(service.Name + "." + twins[0].Name + " has different routes or styles in " + string.Join(" and ", onClasses.Select(it => it.type.Name))
                + ", and the first is used; to call another class, use `route` and `style` on the constant");
        if (onClasses.Count > 0) return new Operation(onClasses[0].method, onClasses[0].route);
        var routed = twins.Find(method => Route.Of(method) != null) ?? twins[0];
        return new Operation(routed, Route.Of(routed) ?? new Route());
    }

    void Add(List<MethodInfo> twins) {
        var method = twins[0];
        var owners = twins.Concat<MemberInfo>(new[] { method.DeclaringType }).ToList();
        if (owners.Any(owner => owner.IsDefined(typeof(XmlSerializerFormatAttribute), false)))
            throw new NotSupportedException("it has [XmlSerializerFormat], and so speaks no JSON");
        var operation = OperationOf(twins);
        var route = operation.Route;
        if (route.AnswersInXml && operation.Reply.Count > 0)
            Export.Warn(service.Name + "." + method.Name + " has ResponseFormat = Xml, so its constant can read the reply"
                + " only if the service's configuration sets automaticFormatSelectionEnabled");

        foreach (var known in owners.SelectMany(owner => owner.GetCustomAttributes<ServiceKnownTypeAttribute>()))
            foreach (var type in KnownTypes(known, method)) schemas.Add(type);
        foreach (var fault in twins.SelectMany(twin => twin.GetCustomAttributes<FaultContractAttribute>())) schemas.Add(fault.DetailType);

        var input = Message(operation.Name + "_InputMessage", operation.Request.Select(Loose));
        var output = Message(operation.Name + "_OutputMessage",
            operation.Reply.Count > 1 ? new[] { Wrapped(operation.Name + "Response", operation.Reply) } : operation.Reply.Select(Loose));
        portType.AddBeforeSelf(input, output);
        portType.Add(new XElement(wsdl + "operation", new XAttribute("name", operation.Name),
            new XAttribute(own + "method", route.Method),
            route.Template == null ? null : new XAttribute(own + "template", route.Template),
            route.Style == null ? null : new XAttribute(own + "bodyStyle", route.Style),
            operation.HasMessageContract ? new XAttribute(own + "messageContract", true) : null,
            new XElement(wsdl + "input", new XAttribute("message", "tns:" + input.Attribute("name").Value)),
            new XElement(wsdl + "output", new XAttribute("message", "tns:" + output.Attribute("name").Value))));
    }

    // The attribute has a type, or names a static method that lists some.
    static IEnumerable<Type> KnownTypes(ServiceKnownTypeAttribute known, MethodInfo operation) {
        if (known.Type != null) return new[] { known.Type };
        var flags = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;
        var list = (known.DeclaringType ?? operation.DeclaringType).GetMethod(known.MethodName, flags);
        return (IEnumerable<Type>)list.Invoke(null, new object[] { operation.DeclaringType });
    }

    static XElement Message(string name, IEnumerable<XElement> parts) => new XElement(wsdl + "message", new XAttribute("name", name), parts);

    XElement Loose(Part part) => new XElement(wsdl + "part", Typed(part), new XAttribute(own + "mayBeNull", part.MayBeNull));

    // A reply with `out` parameters is read as one class.
    XElement Wrapped(string name, List<Part> parts) {
        var members = parts.Select(part => new XElement(xs + "element", Typed(part), new XAttribute("nillable", part.MayBeNull)));
        wrappers.Add(new XElement(xs + "element", new XAttribute("name", name),
            new XElement(xs + "complexType", new XElement(xs + "sequence", members))));
        return new XElement(wsdl + "part", new XAttribute("name", "parameters"), new XAttribute("element", "tns:" + name));
    }

    XAttribute[] Typed(Part part) {
        var type = schemas.Add(part.Type);
        var name = new XAttribute("name", part.Name);
        if (type.Namespace == "") return new[] { name, new XAttribute("type", type.Name) };
        return new[] { name, new XAttribute(XNamespace.Xmlns + "q", type.Namespace), new XAttribute("type", "q:" + type.Name) };
    }
}
