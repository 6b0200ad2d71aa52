// Serves Desk.cs on 127.0.0.1 until stdin ends: desk PORT
// .NET 8 has no WCF host, so this puts its serializer behind WCF's rules for bodies and faults.
// An operation is at /STYLE/NAME, where STYLE is wrapped, wrapped-request, bare or ajax.
using System;
using System.IO;
using System.Linq;
using System.Net;
using System.Reflection;
using System.Runtime.Serialization;
using System.Runtime.Serialization.Json;
using System.Text;
using System.Threading;
using System.Xml;
using Desk;

[DataContract] class Detail {
    [DataMember] public string HelpLink, Message, StackTrace, Type;
    [DataMember] public Detail InnerException;

    public static Detail Of(Exception error) => error == null ? null : new Detail {
        Message = error.Message, StackTrace = error.StackTrace, Type = error.GetType().FullName, InnerException = Of(error.InnerException)
    };
}

[DataContract] class AjaxFault {
    [DataMember] public Detail ExceptionDetail;
    [DataMember] public string ExceptionType, Message, StackTrace;
}

static class DeskOnNet8 {
    static string Write(Type type, object value, bool hintsAll = false) {
        var hints = hintsAll ? EmitTypeInformation.Always : EmitTypeInformation.AsNeeded;
        var stream = new MemoryStream();
        new DataContractJsonSerializer(type, new DataContractJsonSerializerSettings { EmitTypeInformation = hints }).WriteObject(stream, value);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    static object Read(Type type, byte[] json) =>
        json.Length == 0 ? null : new DataContractJsonSerializer(type).ReadObject(new MemoryStream(json));

    static object ReadMember(ParameterInfo parameter, byte[] json) {
        var reader = JsonReaderWriterFactory.CreateJsonReader(json, XmlDictionaryReaderQuotas.Max);
        if (!reader.ReadToFollowing(parameter.Name)) return null;
        return new DataContractJsonSerializer(parameter.ParameterType, parameter.Name).ReadObject(reader);
    }

    static string Call(string style, MethodInfo method, HttpListenerRequest request) {
        var stream = new MemoryStream();
        request.InputStream.CopyTo(stream);
        var parameters = method.GetParameters();
        var arguments = parameters.Select(parameter =>
            parameter.IsOut ? null
            : request.HttpMethod == "GET" ? Read(parameter.ParameterType, Encoding.UTF8.GetBytes(request.QueryString[parameter.Name] ?? ""))
            : style == "bare" ? Read(parameter.ParameterType, stream.ToArray())
            : ReadMember(parameter, stream.ToArray())).ToArray();
        var result = method.Invoke(new Clerk(), arguments);

        var isVoid = method.ReturnType == typeof(void);
        var json = isVoid ? "null" : Write(method.ReturnType, result, style == "ajax");
        if (style == "ajax") return "{\"d\":" + json + "}";
        if (style != "wrapped") return result == null ? "" : json;
        var members = parameters.Where(it => it.IsOut).Select(it => "\"" + it.Name + "\":" + Write(it.ParameterType.GetElementType(), arguments[it.Position]));
        if (!isVoid) members = new[] { "\"" + method.Name + "Result\":" + json }.Concat(members);
        return "{" + string.Join(",", members) + "}";
    }

    static string Answer(HttpListenerContext context) {
        var path = context.Request.Url.AbsolutePath.Split('/');
        var method = typeof(Clerk).GetMethod(path[2]);
        var response = context.Response;
        const string page = "\uFEFF<?xml version=\"1.0\" encoding=\"utf-8\"?><!DOCTYPE html><html><body>Request Error</body></html>";
        if (method == null || !(context.Request.ContentType ?? "").StartsWith("application/json")) {
            response.StatusCode = method == null ? 404 : 415;
            return page;
        }
        try {
            return Call(path[1], method, context.Request);
        } catch (TargetInvocationException thrown) {
            var detail = Detail.Of(thrown.InnerException);
            // The message "refuse" stands for a WebFaultException<Refusal>.
            response.StatusCode = path[1] == "ajax" ? 500 : detail.Message == "refuse" ? 409 : 400;
            if (response.StatusCode != 500) return response.StatusCode == 409 ? Write(typeof(Refusal), new Refusal { Code = 7 }) : page;
            return Write(typeof(AjaxFault), new AjaxFault {
                ExceptionDetail = detail, ExceptionType = detail.Type, Message = detail.Message, StackTrace = detail.StackTrace
            });
        }
    }

    static void Main(string[] args) {
        var listener = new HttpListener();
        listener.Prefixes.Add("http://127.0.0.1:" + args[0] + "/");
        listener.Start();
        new Thread(() => {
            while (true) {
                var context = listener.GetContext();
                context.Response.Close(Encoding.UTF8.GetBytes(Answer(context)), true);
            }
        }) { IsBackground = true }.Start();
        Console.WriteLine("ready");
        Console.In.ReadToEnd();
    }
}
