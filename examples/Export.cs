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
        // A generic class is exported with each type argument that some member gives it.
        var types = TypesOf(Assembly.LoadFrom(args[0])).Where(type => !type.ContainsGenericParameters).ToList();
        var services = types.Where(type => type.IsDefined(typeof(ServiceContractAttribute), false)).ToList();
        var contracts = types.Where(type => type.IsDefined(typeof(DataContractAttribute), false)
            || type.IsDefined(typeof(CollectionDataContractAttribute), false)).ToList();
        if (services.Count + contracts.Count == 0) {
            Console.Error.WriteLine(args[0] + " has no type with [ServiceContract] or [DataContract]");
            return 1;
        }

        Directory.CreateDirectory(args[1]);
        var schemas = new Schemas();
        foreach (var contract in contracts) OrWarn(contract.FullName, () => schemas.Add(contract));
        foreach (var service in services) new Wsdl(service, schemas).Save(Path.Combine(args[1], service.FullName + ".wsdl"));
        schemas.Save(args[1]);
        return 0;
    }

    static IEnumerable<Type> TypesOf(Assembly assembly) {
        try {
            return assembly.GetTypes();
        } catch (ReflectionTypeLoadException error) {
            Console.Error.WriteLine("warning: some types are left out; put the DLLs that they need beside this one: "
                + error.LoaderExceptions[0].Message);
            return error.Types.Where(type => type != null);
        }
    }

    public static void OrWarn(string name, Action export) {
        try {
            export();
        } catch (Exception error) {
            Console.Error.WriteLine("warning: " + name + " is left out: " + error.GetBaseException().Message);
        }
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

// What a method's signature and attributes say of its operation.
class Operation {
    public readonly string Name, Method = "POST", Template;
    // Null if the endpoint's default holds, which is in the service's configuration.
    public readonly string Style;
    public readonly List<Part> Request, Reply;

    public Operation(MethodInfo method) {
        var contract = method.GetCustomAttribute<OperationContractAttribute>();
        var parameters = method.GetParameters().ToList();
        var result = method;
        Name = method.Name;
        if (contract.AsyncPattern) {
            Name = Name.Substring("Begin".Length);
            parameters.RemoveRange(parameters.Count - 2, 2);
            result = method.DeclaringType.GetMethod("End" + Name);
            parameters.AddRange(result.GetParameters().Where(parameter => parameter.IsOut));
        }
        var returned = result.ReturnType;
        if (typeof(Task).IsAssignableFrom(returned)) {
            Name = Regex.Replace(Name, "(?<=.)Async$", "");
            returned = returned.GetGenericArguments().FirstOrDefault() ?? typeof(void);
        }
        Name = contract.Name ?? Name;

        var get = method.GetCustomAttribute<WebGetAttribute>();
        var invoke = method.GetCustomAttribute<WebInvokeAttribute>();
        if (get != null) {
            Method = "GET";
            Template = get.UriTemplate;
            if (get.IsBodyStyleSetExplicitly) Style = Spelled(get.BodyStyle);
        } else if (invoke != null) {
            if (invoke.Method != null && invoke.Method != "*") Method = invoke.Method;
            Template = invoke.UriTemplate;
            if (invoke.IsBodyStyleSetExplicitly) Style = Spelled(invoke.BodyStyle);
        }

        Request = parameters.Where(parameter => !parameter.IsOut).Select(it => PartOf(it, it.Name, it.ParameterType)).ToList();
        Reply = parameters.Where(parameter => parameter.ParameterType.IsByRef).Select(it => PartOf(it, it.Name, it.ParameterType)).ToList();
        if (returned != typeof(void)) Reply.Insert(0, PartOf(result.ReturnParameter, Name + "Result", returned));

        // A [MessageContract] is wrapped or bare by itself.
        bool? wrapsRequest = Open(Request), wrapsReply = Open(Reply);
        if (wrapsRequest == null && wrapsReply == null) return;
        var styles = new[] { "bare", "wrapped-response", "wrapped-request", "wrapped" };
        Style = styles[((wrapsRequest ?? wrapsReply).Value ? 2 : 0) + ((wrapsReply ?? wrapsRequest).Value ? 1 : 0)];
    }

    static string Spelled(WebMessageBodyStyle style) => Regex.Replace(style.ToString(), "(?<=.)[A-Z]", "-$0").ToLowerInvariant();

    Part PartOf(ParameterInfo parameter, string name, Type type) {
        name = parameter.GetCustomAttribute<MessageParameterAttribute>()?.Name ?? name;
        var path = (Template ?? "").Split('?')[0];
        var isInPath = path.IndexOf("{" + name + "}", StringComparison.OrdinalIgnoreCase) >= 0 && parameter.Position >= 0;
        return new Part { Name = name, Type = type.IsByRef ? type.GetElementType() : type, IsInPath = isInPath };
    }

    // Puts the members of a [MessageContract] in its place, and tells whether it is wrapped.
    static bool? Open(List<Part> parts) {
        var contract = parts.Count == 1 ? parts[0].Type.GetCustomAttribute<MessageContractAttribute>() : null;
        if (contract == null) return null;
        var members = parts[0].Type.GetMembers(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic);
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

    readonly Schemas schemas;
    readonly XElement root, wrappers, portType;

    public Wsdl(Type service, Schemas schemas) {
        this.schemas = schemas;
        var space = "urn:" + service.FullName;
        wrappers = new XElement(xs + "schema", new XAttribute("targetNamespace", space));
        portType = new XElement(wsdl + "portType", new XAttribute("name", service.Name));
        root = new XElement(wsdl + "definitions", new XAttribute("targetNamespace", space),
            new XAttribute(XNamespace.Xmlns + "wsdl", wsdl), new XAttribute(XNamespace.Xmlns + "xs", xs),
            new XAttribute(XNamespace.Xmlns + "tns", space), new XAttribute(XNamespace.Xmlns + "export", own),
            new XElement(wsdl + "types", wrappers), portType);

        // A contract that another assembly declares, and this one extends, has no WSDL of its own.
        var inherited = service.GetInterfaces().Where(it => it.Assembly != service.Assembly);
        var methods = new[] { service }.Concat(inherited).SelectMany(type => type.GetMethods());
        foreach (var method in methods.Where(it => it.IsDefined(typeof(OperationContractAttribute), false)))
            Export.OrWarn(service.Name + "." + method.Name, () => Add(method));
    }

    public void Save(string path) => root.Save(path);

    void Add(MethodInfo method) {
        var owners = new MemberInfo[] { method, method.DeclaringType };
        if (owners.Any(owner => owner.IsDefined(typeof(XmlSerializerFormatAttribute), false)))
            throw new NotSupportedException("it has [XmlSerializerFormat], and so speaks no JSON");
        var operation = new Operation(method);
        // A method and its asynchronous twin are one operation.
        if (portType.Elements().Any(it => (string)it.Attribute("name") == operation.Name)) return;

        foreach (var known in owners.SelectMany(owner => owner.GetCustomAttributes<ServiceKnownTypeAttribute>()))
            foreach (var type in KnownTypes(known, method)) schemas.Add(type);
        foreach (var fault in method.GetCustomAttributes<FaultContractAttribute>()) schemas.Add(fault.DetailType);

        var input = Message(operation.Name + "_InputMessage", operation.Request.Select(Loose));
        var output = Message(operation.Name + "_OutputMessage",
            operation.Reply.Count > 1 ? new[] { Wrapped(operation.Name + "Response", operation.Reply) } : operation.Reply.Select(Loose));
        portType.AddBeforeSelf(input, output);
        portType.Add(new XElement(wsdl + "operation", new XAttribute("name", operation.Name),
            new XAttribute(own + "method", operation.Method),
            operation.Template == null ? null : new XAttribute(own + "template", operation.Template),
            operation.Style == null ? null : new XAttribute(own + "bodyStyle", operation.Style),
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
