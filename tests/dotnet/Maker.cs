using System;
using System.Collections;
using System.Linq;
using System.Reflection;
using System.Runtime.Serialization;
using System.Xml;

// Seeded instances, with subclasses, nulls, unset members and enum values that have no name.
class Maker {
    readonly Random random = new Random(1);
    readonly Type[] classes;

    public Maker(Type[] types) {
        var known = types.SelectMany(type => type.GetCustomAttributes<KnownTypeAttribute>(false)).Select(attribute => attribute.Type);
        classes = types.Union(known).Where(type => !type.IsEnum && !type.IsAbstract && !type.ContainsGenericParameters && type.IsDefined(typeof(DataContractAttribute), false))
            .OrderBy(type => type.FullName, StringComparer.Ordinal).ToArray();
    }

    public object Instance(Type type, int depth) {
        var instance = FormatterServices.GetUninitializedObject(type);
        foreach (var property in type.GetProperties().OrderBy(property => property.Name, StringComparer.Ordinal)) {
            var member = property.GetCustomAttribute<DataMemberAttribute>();
            if (member == null) continue;
            var mustBeSet = depth == 0 || member.IsRequired && !member.EmitDefaultValue;
            if (!mustBeSet && (random.Next(4) == 0 || depth > 4)) continue;
            property.SetValue(instance, Value(property.PropertyType, depth + 1));
        }
        return instance;
    }

    object Value(Type type, int depth) {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (type.IsEnum) return random.Next(8) == 0 ? Enum.ToObject(type, 101) : Any(Enum.GetValues(type).Cast<object>().DefaultIfEmpty(Enum.ToObject(type, 1)).ToArray());
        if (type == typeof(string)) return Any("pencil", "Spring sale, second week", "https://example.test/a?b=1&c=2", "Zoë", "42", "");
        if (type == typeof(object)) return Any<object>("text", 12, 1.10m, true, new object[] { 1, "a" });
        if (type == typeof(bool)) return true;
        if (type == typeof(char)) return 'é';
        if (type == typeof(decimal)) return Any(1.10m, -0.5m, 1234567890123456.780m, decimal.MaxValue);
        if (type == typeof(double) || type == typeof(float)) return Convert.ChangeType(random.Next(1, 100000) / 8.0, type);
        if (type.IsPrimitive) return random.Next(8) == 0 ? type.GetField("MaxValue").GetValue(null) : Convert.ChangeType(random.Next(1, 128), type);
        if (type == typeof(DateTime)) return new DateTime(2020, 1, 2, 0, 0, 0, DateTimeKind.Utc).AddMilliseconds(random.Next());
        if (type == typeof(DateTimeOffset)) return new DateTimeOffset(2020, 1, 2, 3, 4, 5, TimeSpan.FromMinutes(random.Next(-600, 600)));
        if (type == typeof(TimeSpan)) return TimeSpan.FromTicks(random.Next() * 1001L);
        if (type == typeof(Guid)) return new Guid(random.Next(), 1, 2, new byte[8]);
        if (type == typeof(Uri)) return Any(new Uri("https://example.test/a"), new Uri("a/b", UriKind.Relative));
        if (type == typeof(XmlQualifiedName)) return new XmlQualifiedName("pencil", "urn:shop");
        if (type == typeof(XmlElement)) return new XmlDocument().CreateElement("note");
        if (type == typeof(Version)) return new Version(1, random.Next(9));
        if (type.Name == "KeyValuePair`2" || type.Name == "Tuple`2")
            return Activator.CreateInstance(type, type.GetGenericArguments().Select(part => Value(part, depth + 1)).ToArray());
        if (type.FullName == "Catalog.Bag") return Activator.CreateInstance(type);
        var count = depth == 1 ? 3 : depth > 4 ? 0 : random.Next(3);
        if (type.IsArray) {
            var array = Array.CreateInstance(type.GetElementType(), count);
            for (var i = 0; i < count; i++) array.SetValue(Value(type.GetElementType(), depth + 1), i);
            return array;
        }
        if (typeof(IDictionary).IsAssignableFrom(type)) {
            var map = (IDictionary)Activator.CreateInstance(type);
            var parts = type.GetInterface("IDictionary`2").GetGenericArguments();
            for (var i = 0; i < count; i++) map[parts[0] == typeof(object) ? i : Value(parts[0], depth + 1)] = Value(parts[1], depth + 1);
            return map;
        }
        if (typeof(IList).IsAssignableFrom(type)) {
            var list = (IList)Activator.CreateInstance(type);
            for (var i = 0; i < count; i++) list.Add(Value(type.GetInterface("IList`1").GetGenericArguments()[0], depth + 1));
            return list;
        }
        var subclasses = classes.Where(type.IsAssignableFrom).ToArray();
        return subclasses.Length == 0 ? null : Instance(Any(subclasses), depth);
    }

    T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];
}
