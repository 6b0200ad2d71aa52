// Schemas and messages for the class `all.All` that is compiled with this.
//   export FOLDER   writes its schemas, and those of the classes that only have a schema
//   write COUNT     prints random instances, a line each
//   rewrite         reads such lines, and prints each as .NET writes it
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Runtime.Serialization;
using System.Runtime.Serialization.Json;
using System.Text;
using System.Xml;
using System.Xml.Schema;

static class Messages {
    static void Main(string[] args) {
        var types = Assembly.GetExecutingAssembly().GetTypes();
        var all = types.Single(type => type.FullName == "all.All");
        if (args[0] == "export") {
            Export(types.Where(type => type == all || type.Namespace == "Catalog.NoJson"), args[1]);
            return;
        }
        var serializer = new DataContractJsonSerializer(all);
        var maker = new Maker(types.Where(type => type.Namespace != "Catalog.NoJson").ToArray());
        var values = args[0] == "write"
            ? Enumerable.Range(0, int.Parse(args[1])).Select(_ => maker.Instance(all, 0))
            : Lines().Select(line => serializer.ReadObject(new MemoryStream(Encoding.UTF8.GetBytes(line))));
        using (var output = Console.OpenStandardOutput())
            foreach (var value in values) {
                serializer.WriteObject(output, value);
                output.WriteByte((byte)'\n');
            }
    }

    static IEnumerable<string> Lines() {
        var input = new StreamReader(Console.OpenStandardInput(), Encoding.UTF8);
        for (string line; (line = input.ReadLine()) != null;) yield return line;
    }

    static void Export(IEnumerable<Type> types, string folder) {
        var exporter = new XsdDataContractExporter();
        exporter.Export(types.ToList());
        var schemas = exporter.Schemas.Schemas().Cast<XmlSchema>().Where(schema => schema.TargetNamespace != XmlSchema.Namespace);
        var settings = new XmlWriterSettings { Indent = true, Encoding = new UTF8Encoding(false) };
        foreach (var schema in schemas) {
            var name = (schema.TargetNamespace ?? "none").Split('/', ':').Last(part => part != "");
            using (var writer = XmlWriter.Create(Path.Combine(folder, name + ".xsd"), settings)) schema.Write(writer);
        }
    }
}
