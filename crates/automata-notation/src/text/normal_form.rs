//! Unicode's normal forms. A browser has them built in, and their tables would add 110 KB to each download.

#[derive(Clone, Copy)]
pub enum NormalForm {
    C,
    D,
    Kc,
}

impl NormalForm {
    #[cfg(not(target_arch = "wasm32"))]
    pub fn of(self, text: &str) -> String {
        use unicode_normalization::UnicodeNormalization;

        match self {
            Self::C => text.nfc().collect(),
            Self::D => text.nfd().collect(),
            Self::Kc => text.nfkc().collect(),
        }
    }

    #[cfg(target_arch = "wasm32")]
    pub fn of(self, text: &str) -> String {
        let name = match self {
            Self::C => "NFC",
            Self::D => "NFD",
            Self::Kc => "NFKC",
        };
        js_sys::JsString::from(text).normalize(name).into()
    }
}
