//! The schema of a made-up service, in the proportions of real ones, and its messages.

use std::fmt::Write as _;

use fastrand::Rng;

pub const NAMESPACE: &str = "https://shop.example/CampaignManagement/v13";
const KINDS: [&str; 4] = ["Text", "Image", "Video", "Product"];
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
    let (mut types, mut all) = (String::new(), String::new());
    for n in 0..count {
        write!(types, "<xs:simpleType name='Status{n}'><xs:restriction base='xs:string'>").unwrap();
        for value in ["Active", "Paused", "Deleted"] {
            write!(types, "<xs:enumeration value='{value}'/>").unwrap();
        }
        let base = members(n, "");
        write!(types, "</xs:restriction></xs:simpleType><xs:complexType name='Entity{n}'>{base}</xs:complexType>").unwrap();
        for kind in KINDS {
            let own = members(n, kind);
            write!(types, "<xs:complexType name='{kind}Entity{n}'><xs:complexContent><xs:extension base='Entity{n}'>{own}</xs:extension></xs:complexContent></xs:complexType>").unwrap();
        }
        write!(types, "<xs:complexType name='List{n}'><xs:sequence><xs:element name='Item' maxOccurs='unbounded' type='Entity{n}'/></xs:sequence></xs:complexType>").unwrap();
        write!(all, "<xs:element name='M{n}' type='List{n}'/>").unwrap();
    }
    format!(
        "<xs:schema targetNamespace='{NAMESPACE}' xmlns='{NAMESPACE}' xmlns:xs='http://www.w3.org/2001/XMLSchema'>{types}<xs:complexType name='All'><xs:sequence>{all}</xs:sequence></xs:complexType></xs:schema>"
    )
}

/// The keys of one class, less its kind, which is their prefix.
fn keys(family: usize, kind: &str) -> impl Iterator<Item = &'static str> {
    let mut rng = Rng::with_seed((family * 10 + kind.len()) as u64);
    KEYS.into_iter().filter(move |_| rng.u8(..5) < 2)
}

fn members(family: usize, prefix: &str) -> String {
    let mut sequence = String::from("<xs:sequence>");
    for key in keys(family, prefix) {
        let holds = match key {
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

/// An `All`, as .NET would write it.
pub fn message(rng: &mut Rng, count: usize) -> String {
    let lists = (0..count).map(|family| {
        let items: Vec<_> = (0..rng.usize(..4)).map(|_| entity(rng, family)).collect();
        format!(r#""M{family}":[{}]"#, items.join(","))
    });
    format!("{{{}}}", lists.collect::<Vec<_>>().join(",")).replace('/', "\\/")
}

fn entity(rng: &mut Rng, family: usize) -> String {
    let kind = KINDS.get(rng.usize(..=KINDS.len())).copied();
    let mut members =
        Vec::from_iter(kind.map(|kind| format!(r#""__type":"{kind}Entity{family}:{NAMESPACE}""#)));
    for prefix in std::iter::once("").chain(kind) {
        for key in keys(family, prefix) {
            let value = match key {
                _ if rng.u8(..4) == 0 => "null".into(),
                "AccountId" | "Id" | "Priority" => rng.u32(..).to_string(),
                "Budget" => (f64::from(rng.u16(..)) / 8.0).to_string(),
                "EndDate" => format!(r#""/Date({})/""#, rng.u64(1 << 40..1 << 41)),
                "IsEnabled" => rng.bool().to_string(),
                "Status" => rng.u8(..3).to_string(),
                "CustomParameters" if family > 0 => entity(rng, family / 2),
                "FinalUrls" | "TrackingUrlTemplate" => r#""https://shop.example/a?b=1""#.into(),
                _ => r#""Spring sale, second week""#.into(),
            };
            members.push(format!(r#""{prefix}{key}":{value}"#));
        }
    }
    format!("{{{}}}", members.join(","))
}
