// Methods that a page calls with no content type, and that write their JSON to the response themselves.
using System.Web.Script.Services;
using System.Web.Services;
namespace Shop {
[ScriptService] public class Towns : WebService {
  void Write(string json) { Context.Response.ContentType = "application/json"; Context.Response.Write(json); }
  [WebMethod] public void GetAll(string city) { Write(city == "Oslo" ? "[{\"Id\":1}]" : "[]"); }
  [WebMethod] public void Count() { Write("3"); }
}
}
