Svc.initializeBase(this);
return this._invoke(this._get_path(), 'GetOrder',true,{key:key},a); },
Shop.Card=gtc("Shop.Card");
Shop.State.prototype = {Open: 1,"Paid":2}
Shop.State.registerEnum('Shop.State', true);
