// The service that tests/data/operations/desk.wsdl describes. DeskOnMono.cs and DeskOnNet8.cs host it.
using System;
using System.Globalization;
using System.Runtime.Serialization;

namespace Desk {
    public enum State { Open, Paid }

    [DataContract] public class Order { [DataMember] public string Id; [DataMember] public decimal Total; }
    [DataContract] public class Refusal { [DataMember] public int Code; }

    public class Clerk {
        static string Show(params object[] values) => string.Join("|", Array.ConvertAll(values,
            value => value == null ? "null" : Convert.ToString(value, CultureInfo.InvariantCulture)));

        public string Describe(bool flag, decimal price, double weight, string note, DateTime day, TimeSpan span, Guid id, State state) =>
            Show(flag, price, weight, note, day.ToUniversalTime().ToString("o"), span, id, state);
        public string Attach(DateTimeOffset due, byte[] bytes) => Show(due.ToString("o"), BitConverter.ToString(bytes));
        public string Tree(string rest) => rest;
        public Order GetOrder(string id) => id == "0" ? null : new Order { Id = id, Total = 1.10m };
        public Order Save(Order order) => order == null ? null : new Order { Id = order.Id, Total = order.Total * 2 };
        public decimal Negate(decimal amount) => -amount;
        public void Ping() { }
        public bool Reserve(int count, out int left) { left = 5 - count; return left >= 0; }
        public void Fail(string message) => throw new InvalidOperationException(message, new FormatException("inner"));
    }
}
