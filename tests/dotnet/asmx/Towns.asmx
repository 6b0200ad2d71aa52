<%@ WebService Language="C#" Class="Shop.Towns" %>
