//! The files that each release has generated keep compiling, and keep working.

use rust_decimal::Decimal;
use serde_json_xml::json;

/// The reply to `GetOrder` in `examples/service`.
const ORDER_REPLY: &str = r#"{"GetOrderResult":{"Payment":{"__type":"Card:#Shop","Amount":1.10,"Last4":"0042"},"Placed":"\/Date(0)\/","State":7}}"#;

#[test]
fn the_file_that_0_1_2_generated_compiles_and_works() {
    mod contracts {
        include!("../../data/released/0.1.3/contracts-0.1.2.rs");
    }
    use contracts::{GetOrderResponse, State};

    let reply: GetOrderResponse = json::from_str(ORDER_REPLY).unwrap();
    assert_eq!(json::to_string(&reply).unwrap(), ORDER_REPLY);
    let order = reply.get_order_result.unwrap();
    assert_eq!(order.payment.unwrap().amount(), Some(&Decimal::new(110, 2)));
    assert_eq!(order.state, State::Other(7));
}

#[test]
#[cfg(feature = "http-1")]
fn the_file_that_0_1_3_generated_compiles_and_works() {
    mod contracts {
        include!("../../data/released/0.1.3/contracts-0.1.3.rs");
    }
    use contracts::{Card, GET_ORDER, GetOrder};

    let request = GET_ORDER.request("http://localhost/Shop.svc", &GetOrder::default()).unwrap();
    assert_eq!(request.uri(), "http://localhost/Shop.svc/GetOrder");
    assert_eq!(request.body(), br#"{"id":"00000000-0000-0000-0000-000000000000"}"#);
    let order = GET_ORDER.reply(http::StatusCode::OK, ORDER_REPLY.as_bytes()).unwrap().unwrap();
    let card = Card { amount: Decimal::new(110, 2), last4: Some("0042".into()) };
    assert_eq!(
        serde_json_xml::dotnet::to_hinted_value(&card).unwrap().type_hint(),
        Some("Card:#Shop")
    );
    assert_eq!(order.payment, Some(card.into()));
}

#[test]
#[cfg(feature = "http-1")]
fn the_files_that_0_1_4_generated_compile_and_work() {
    #[allow(clippy::pedantic)]
    mod from {
        pub mod wsdl {
            include!("../../data/released/0.1.4/from-wsdl.rs");
        }
        pub mod asmx {
            include!("../../data/released/0.1.4/from-asmx.rs");
        }
        pub mod capture {
            include!("../../data/released/0.1.4/from-capture.rs");
        }
    }
    use from::{asmx, capture, wsdl};
    use http::StatusCode;

    let order = wsdl::GET_ORDER.reply(StatusCode::OK, ORDER_REPLY.as_bytes()).unwrap().unwrap();
    assert_eq!(order.state, wsdl::State::Other(7));

    let card = asmx::Card { amount: 5, number: None };
    let request = asmx::SEE_PAYMENT
        .request(asmx::ENDPOINT, &asmx::SeePayment { v: Some(card.into()) })
        .unwrap();
    assert_eq!(request.body(), br#"{"v":{"__type":"Shop.Card","Amount":5,"Number":null}}"#);
    assert_eq!(asmx::GET_PAID.reply(StatusCode::OK, br#"{"d":2}"#).unwrap(), asmx::State::Paid);

    let put = capture::PutOrders { id: "7".into(), n: Some("2".into()), ..Default::default() };
    let request = capture::PUT_ORDERS.request(capture::SHOP_ENDPOINT_2, &put).unwrap();
    assert_eq!(request.uri().path_and_query().unwrap(), "/Shop.svc/orders/7?n=2");
    let line =
        capture::EMBEDDED.reply(StatusCode::OK, br#"{"d":"{\"Count\":1}"}"#).unwrap().unwrap();
    assert_eq!(line.0.count, Some(1));
}

#[test]
#[cfg(feature = "http-1")]
fn the_file_that_0_1_5_generated_compiles_and_works() {
    #[allow(clippy::pedantic)]
    mod capture {
        include!("../../data/released/0.1.5/from-capture.rs");
    }
    use capture::{A_ENDPOINT, GET, GET_ALL, GetAll};

    let reply =
        br#"{"d":{"__type":"Order:#Shop","Customer":{"__type":"Customer:#Shop","Name":"a"}}}"#;
    let order = GET.reply(http::StatusCode::OK, reply).unwrap().unwrap();
    assert_eq!(order.customer.unwrap().name.unwrap(), "a");

    let request = GET_ALL.request(A_ENDPOINT, &GetAll { city: Some("Oslo".into()) }).unwrap();
    assert_eq!(request.uri().query(), Some("city=Oslo"));
    assert!(!request.headers().contains_key("content-type"));
}
