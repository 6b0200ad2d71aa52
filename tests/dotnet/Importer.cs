// Importer SCHEMAS OUT: the C# that .NET makes of a folder of schemas. It runs on Mono alone.
using System;
using System.CodeDom.Compiler;
using System.IO;
using System.Linq;
using System.Runtime.Serialization;
using System.Xml;
using System.Xml.Schema;

// Writes all.xsd, whose class `All` has a list of each class, and contracts.cs. It follows no schemaLocation.
static class Importer {
    static void Main(string[] args) {
        string folder = args[0], output = args[1];
        var set = new XmlSchemaSet { XmlResolver = null };
        foreach (var file in Directory.GetFiles(folder).Where(name => name.EndsWith(".xsd") || name.EndsWith(".wsdl")).OrderBy(name => name)) {
            var document = new XmlDocument { XmlResolver = null };
            document.Load(file);
            foreach (XmlElement element in document.GetElementsByTagName("schema", XmlSchema.Namespace)) {
                var schema = XmlSchema.Read(new XmlNodeReader(element), null);
                if (schema.Items.Count == 0 || set.Contains(schema.TargetNamespace ?? "")) continue;
                foreach (XmlSchemaExternal import in schema.Includes) import.SchemaLocation = null;
                set.Add(schema);
            }
        }
        set.Compile();

        var importer = new XsdDataContractImporter { Options = new ImportOptions() };
        importer.Options.ReferencedTypes.Add(typeof(DateTimeOffset));
        var classes = set.GlobalTypes.Values.OfType<XmlSchemaComplexType>().Where(IsClass).Select(type => type.QualifiedName)
            .Where(name => importer.CanImport(set, name))
            .OrderBy(name => name.ToString(), StringComparer.Ordinal).ToArray();
        var text = "<xs:schema xmlns:xs='" + XmlSchema.Namespace + "' xmlns:all='urn:all' targetNamespace='urn:all' elementFormDefault='qualified'>"
            + string.Concat(classes.Select(name => name.Namespace).Distinct().Select(space => space == "" ? "<xs:import/>" : "<xs:import namespace='" + space + "'/>"))
            + string.Concat(classes.Select((name, i) => "<xs:complexType name='List" + i + "'><xs:sequence><xs:element minOccurs='0' maxOccurs='unbounded' name='Item' xmlns='"
                + name.Namespace + "' type='" + name.Name + "'/></xs:sequence></xs:complexType>"))
            + "<xs:complexType name='All'><xs:sequence>"
            + string.Concat(classes.Select((_, i) => "<xs:element name='M" + i + "' nillable='true' type='all:List" + i + "'/>"))
            + "</xs:sequence></xs:complexType></xs:schema>";
        File.WriteAllText(Path.Combine(output, "all.xsd"), text);
        set.Add(XmlSchema.Read(new StringReader(text), null));
        set.Compile();

        importer.Options.Namespaces["urn:all"] = "all";
        var index = 0;
        foreach (XmlSchema schema in set.Schemas())
            if (schema.TargetNamespace != "urn:all") importer.Options.Namespaces[schema.TargetNamespace ?? ""] = "n" + index++;
        importer.Import(set, new XmlQualifiedName("All", "urn:all"));
        using (var writer = new StreamWriter(Path.Combine(output, "contracts.cs")))
            CodeDomProvider.CreateProvider("CSharp").GenerateCodeFromCompileUnit(importer.CodeCompileUnit, writer, new CodeGeneratorOptions());
    }

    static bool IsClass(XmlSchemaComplexType type) {
        var items = (type.Particle as XmlSchemaSequence)?.Items.Cast<XmlSchemaParticle>();
        return type.QualifiedName.Namespace != XmlSchema.Namespace && type.Name != "DateTimeOffset"
            && (items == null || items.All(item => item is XmlSchemaElement && item.MaxOccurs == 1));
    }
}
