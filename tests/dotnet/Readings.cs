// The .NET end of tests/suite/interop/readings.rs. It reads lines of "TYPE JSON", and prints for
// each the value as it writes it again, or "error".
using System;
using System.Collections.Generic;
using System.IO;
using System.Runtime.Serialization;
using System.Runtime.Serialization.Json;
using System.Text;

static class Readings {
    static DataContractJsonSerializer Of<T>(bool simple = false, string dateFormat = null) {
        return new DataContractJsonSerializer(typeof(T), new DataContractJsonSerializerSettings {
            UseSimpleDictionaryFormat = simple,
            DateTimeFormat = dateFormat == null ? null : new DateTimeFormat(dateFormat),
        });
    }

    static void Main() {
        var serializers = new Dictionary<string, DataContractJsonSerializer> {
            { "long", Of<long>() },
            { "double", Of<double>() },
            { "string", Of<string>() },
            { "date", Of<DateTime>() },
            { "decimals", Of<List<decimal>>() },
            { "pairs", Of<List<KeyValuePair<string, string>>>() },
            { "flags", Of<Dictionary<bool, int>>(simple: true) },
            { "days", Of<Dictionary<DayOfWeek, int>>(simple: true) },
            { "formatted", Of<Tuple<DateTime, DateTimeOffset>>(dateFormat: "o") },
        };
        for (string line; (line = Console.ReadLine()) != null;) {
            var parts = line.Split(new[] { ' ' }, 2);
            var output = new MemoryStream();
            try {
                var serializer = serializers[parts[0]];
                serializer.WriteObject(output, serializer.ReadObject(new MemoryStream(Encoding.UTF8.GetBytes(parts[1]))));
                Console.WriteLine(Encoding.UTF8.GetString(output.ToArray()));
            } catch (SerializationException) {
                Console.WriteLine("error");
            }
        }
    }
}
