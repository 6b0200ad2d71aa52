// Writes the schemas of an assembly's data contracts to a folder, for `json-xml types`.
// docs/types.md shows how to run it.

using System;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Runtime.Serialization;
using System.Xml.Schema;

static class Export {
    static int Main(string[] args) {
        if (args.Length != 2) {
            Console.Error.WriteLine("usage: export.exe ASSEMBLY FOLDER");
            return 2;
        }
        var contracts = Assembly.LoadFrom(args[0]).GetTypes().Where(IsContract).ToList();
        if (contracts.Count == 0) {
            Console.Error.WriteLine(args[0] + " has no type with [DataContract]");
            return 1;
        }
        var exporter = new XsdDataContractExporter();
        exporter.Export(contracts);

        Directory.CreateDirectory(args[1]);
        var count = 0;
        foreach (XmlSchema schema in exporter.Schemas.Schemas()) {
            if (schema.TargetNamespace == XmlSchema.Namespace) continue;
            using (var file = File.Create(Path.Combine(args[1], ++count + ".xsd"))) schema.Write(file);
        }
        return 0;
    }

    // A generic class is exported with each type argument that some member gives it.
    static bool IsContract(Type type) {
        return !type.ContainsGenericParameters && (type.IsDefined(typeof(DataContractAttribute), false)
            || type.IsDefined(typeof(CollectionDataContractAttribute), false));
    }
}
