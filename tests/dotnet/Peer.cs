// The .NET end of tests/suite/interop/.
//   peer describe TYPE xml|json    reads a value from stdin, and prints its classes and members
//   peer echo TYPE xml|json        reads a value from stdin, and writes it as .NET does
//   peer envelope                  reads an order from the element `v` of a document, and writes it into another
//   peer times                     reads lines of ticks, and prints each as a TimeSpan and a DateTime
using System;
using System.Collections;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Runtime.Serialization.Json;
using System.Text;
using System.Xml;
using Shop;

static class Peer {
    static readonly Encoding Utf8 = new UTF8Encoding(false);

    static string Describe(object value) {
        if (value == null) return "null";
        if (value is string) return "'" + ((string)value).Replace("\r", "\\r").Replace("\n", "\\n") + "'";
        if (value is DateTime) return ((DateTime)value).Kind + " " + ((DateTime)value).ToUniversalTime().ToString("o");
        if (value is DateTimeOffset) return ((DateTimeOffset)value).ToString("o");
        if (value is IEnumerable) return "[" + string.Join(", ", ((IEnumerable)value).Cast<object>().Select(Describe)) + "]";
        if (value.GetType().IsValueType) return Convert.ToString(value, CultureInfo.InvariantCulture);
        var fields = value.GetType().GetFields().OrderBy(field => field.Name);
        return value.GetType() + "(" + string.Join(" ", fields.Select(field => field.Name + "=" + Describe(field.GetValue(value)))) + ")";
    }

    static void Exchange(string action, string type, string wire, Stream output) {
        var serializer = new DataContractJsonSerializer(type == "order" ? typeof(Order) : typeof(List<Payment>));
        var input = Console.OpenStandardInput();
        // Through a plain XmlReader, the serializer fails on this contract's arrays, even in its own XML.
        var value = wire == "json"
            ? serializer.ReadObject(input)
            : serializer.ReadObject(XmlDictionaryReader.CreateDictionaryReader(XmlReader.Create(input)));
        if (action == "describe") Console.Write(Describe(value));
        else if (wire == "json") serializer.WriteObject(output, value);
        else using (var writer = XmlDictionaryWriter.CreateTextWriter(output)) serializer.WriteObject(writer, value);
    }

    static void Envelope() {
        var serializer = new DataContractJsonSerializer(typeof(Order), "v");
        var reader = XmlDictionaryReader.CreateDictionaryReader(XmlReader.Create(Console.OpenStandardInput()));
        reader.ReadStartElement("batch", "urn:shop");
        var order = serializer.ReadObject(reader);
        using (var writer = XmlDictionaryWriter.CreateTextWriter(Console.OpenStandardOutput())) {
            writer.WriteStartElement("batch", "urn:shop");
            writer.WriteXmlnsAttribute("a", "item");
            serializer.WriteObject(writer, order);
            writer.WriteEndElement();
        }
    }

    static string Json<T>(T value) {
        var json = new MemoryStream();
        new DataContractJsonSerializer(typeof(T)).WriteObject(json, value);
        return Utf8.GetString(json.ToArray());
    }

    static void Times() {
        var epoch = new DateTime(1970, 1, 1, 0, 0, 0, DateTimeKind.Utc);
        for (string line; (line = Console.ReadLine()) != null;) {
            long ticks = long.Parse(line);
            Console.WriteLine("[" + Json(new TimeSpan(ticks)) + "," + Json(epoch.AddTicks(ticks / 16)) + "]");
        }
    }

    static void Main(string[] args) {
        Console.OutputEncoding = Utf8;
        if (args[0] == "times") Times();
        else if (args[0] == "envelope") Envelope();
        else using (var output = Console.OpenStandardOutput()) Exchange(args[0], args[1], args[2], output);
    }
}
