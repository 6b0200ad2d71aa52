//! The schema of a made-up service, in the proportions of real ones.

use std::fmt::Write as _;

use fastrand::Rng;

const KEYS: [&str; 14] = [
    "AccountId",
    "Budget",
    "CustomParameters",
    "Description",
    "EndDate",
    "FinalUrls",
    "Id",
    "IsEnabled",
    "Language",
    "Name",
    "Priority",
    "Status",
    "TrackingUrlTemplate",
    "Type",
];

/// For each of `count` families: an enum, a base class, four subclasses and a list. `All` has the lists.
pub fn schema(count: usize) -> String {
    let (rng, mut types, mut all) = (&mut Rng::with_seed(1), String::new(), String::new());
    for n in 0..count {
        write!(types, "<xs:simpleType name='Status{n}'><xs:restriction base='xs:string'>").unwrap();
        for value in ["Active", "Paused", "Deleted"] {
            write!(types, "<xs:enumeration value='{value}'/>").unwrap();
        }
        let base = members(rng, n, "");
        write!(types, "</xs:restriction></xs:simpleType><xs:complexType name='Entity{n}'>{base}</xs:complexType>").unwrap();
        for kind in ["Text", "Image", "Video", "Product"] {
            let own = members(rng, n, kind);
            write!(types, "<xs:complexType name='{kind}Entity{n}'><xs:complexContent><xs:extension base='Entity{n}'>{own}</xs:extension></xs:complexContent></xs:complexType>").unwrap();
        }
        write!(types, "<xs:complexType name='List{n}'><xs:sequence><xs:element name='Item' maxOccurs='unbounded' type='Entity{n}'/></xs:sequence></xs:complexType>").unwrap();
        write!(all, "<xs:element name='M{n}' type='List{n}'/>").unwrap();
    }
    let namespace = "https://shop.example/CampaignManagement/v13";
    format!(
        "<xs:schema targetNamespace='{namespace}' xmlns='{namespace}' xmlns:xs='http://www.w3.org/2001/XMLSchema'>{types}<xs:complexType name='All'><xs:sequence>{all}</xs:sequence></xs:complexType></xs:schema>"
    )
}

fn members(rng: &mut Rng, family: usize, prefix: &str) -> String {
    let mut sequence = String::from("<xs:sequence>");
    for key in KEYS.iter().filter(|_| rng.u8(..5) < 2) {
        let holds = match *key {
            "AccountId" | "Id" | "Priority" => "xs:long".into(),
            "Budget" => "xs:double".into(),
            "EndDate" => "xs:dateTime".into(),
            "IsEnabled" => "xs:boolean".into(),
            "Status" => format!("Status{family}"),
            "CustomParameters" if family > 0 => format!("Entity{}", family / 2),
            _ => "xs:string".into(),
        };
        write!(
            sequence,
            "<xs:element minOccurs='0' nillable='true' name='{prefix}{key}' type='{holds}'/>"
        )
        .unwrap();
    }
    sequence + "</xs:sequence>"
}
