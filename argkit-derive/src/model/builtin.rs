//! The types that the derive knows by name, so that it can check the literals meant for them.

use super::shape::Shape;

impl Shape<'_> {
    pub fn is_bool(&self) -> bool {
        self.name == "bool"
    }

    /// The least and the most of an integer, as far as an `i128` goes.
    pub fn limits(&self) -> Option<(i128, i128)> {
        let (sign, bits) = self.name.split_at_checked(1)?;
        let bits: u32 = match bits {
            "size" => 64,
            "8" | "16" | "32" | "64" | "128" => bits.parse().ok()?,
            _ => return None,
        };
        match sign {
            "i" => Some((i128::MIN >> (128 - bits), i128::MAX >> (128 - bits))),
            "u" => Some((0, i128::MAX >> 127_u32.saturating_sub(bits))),
            _ => None,
        }
    }

    pub fn is_float(&self) -> bool {
        matches!(self.name.as_str(), "f32" | "f64")
    }

    pub fn is_number(&self) -> bool {
        self.is_float() || self.limits().is_some()
    }

    pub fn is_text(&self) -> bool {
        matches!(self.name.as_str(), "String" | "PathBuf" | "OsString")
    }

    pub fn is_builtin(&self) -> bool {
        self.is_text() || self.is_bool() || self.is_number() || self.name == "char"
    }
}
