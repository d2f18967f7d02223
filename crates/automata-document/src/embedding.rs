/// Completes `#[serde(remote = "Self")]`. The JSON format leaves defaults out, which a binary format cannot do, so in
/// the page's binary messages the type travels as its JSON text.
macro_rules! embeds_as_json {
    ($name:ident) => {
        impl Serialize for $name {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                if serializer.is_human_readable() {
                    return Self::serialize(self, serializer);
                }
                serializer.serialize_str(&serde_json::to_string(self).map_err(serde::ser::Error::custom)?)
            }
        }

        impl<'de> Deserialize<'de> for $name {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                if deserializer.is_human_readable() {
                    return Self::deserialize(deserializer);
                }
                serde_json::from_str(<&str>::deserialize(deserializer)?).map_err(serde::de::Error::custom)
            }
        }
    };
}
