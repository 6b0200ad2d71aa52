//! A whole call to a WCF service, through `web` and the HTTP client ureq.
//!
//! `contracts.rs` is the output of `json-xml types shop.wsdl --operations --body-style wrapped`.

mod stand_in;

mod contracts {
    include!("contracts.rs");
}

use contracts::{GET_ORDER, GetOrder};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let endpoint = stand_in::start()?;
    // ureq would make an error of its own of a status such as 500, and drop the service's fault.
    let config = ureq::Agent::config_builder().http_status_as_error(false).max_redirects(0);
    let agent = config.proxy(None).build().new_agent();

    let parameters = GetOrder { id: "12345678-abcd-abcd-abcd-1234567890ab".parse()? };
    let mut reply = agent.run(GET_ORDER.request(&endpoint, &parameters)?)?;
    let order = GET_ORDER.reply(reply.status(), &reply.body_mut().read_to_vec()?)?;

    let order = order.ok_or("there is no such order")?;
    let amount = order.payment.as_ref().and_then(|payment| payment.amount());
    println!("{:?} at {}, for {}", order.state, order.placed, amount.ok_or("it is unpaid")?);
    Ok(())
}
