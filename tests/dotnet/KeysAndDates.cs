// The .NET end of tests/suite/interop/keys_and_dates.rs. It answers each line of its input with a line.
using System;
using System.Collections.Generic;
using System.IO;
using System.Runtime.Serialization;
using System.Runtime.Serialization.Json;
using System.Text;
using System.Xml;

[Serializable]
public class Person : ISerializable {
    public string FirstName = "dropped";

    Person(SerializationInfo info, StreamingContext context) {
        foreach (var entry in info) {
            if (entry.Name == "first name") FirstName = (string)entry.Value;
        }
    }

    public void GetObjectData(SerializationInfo info, StreamingContext context) {
        info.AddValue("first name", FirstName);
    }
}

static class KeysAndDates {
    static T Read<T>(string json) {
        return (T)new DataContractJsonSerializer(typeof(T)).ReadObject(new MemoryStream(Encoding.UTF8.GetBytes(json)));
    }

    static string Write<T>(T value) {
        var output = new MemoryStream();
        new DataContractJsonSerializer(typeof(T)).WriteObject(output, value);
        return Encoding.UTF8.GetString(output.ToArray());
    }

    // Names travel in base64, since they have every character.
    static string OnName(Func<string, string> change, string line) {
        var name = Encoding.UTF8.GetString(Convert.FromBase64String(line));
        return Convert.ToBase64String(Encoding.UTF8.GetBytes(change(name)));
    }

    static void Main(string[] arguments) {
        var answer = new Dictionary<string, Func<string, string>> {
            { "encode", line => OnName(XmlConvert.EncodeLocalName, line) },
            { "decode", line => OnName(XmlConvert.DecodeName, line) },
            { "person", line => Write(Read<Person>(line)) },
            { "date", line => Read<DateTime>(line).ToString("o") },
        }[arguments[0]];
        for (string line; (line = Console.ReadLine()) != null;) Console.WriteLine(answer(line));
    }
}
