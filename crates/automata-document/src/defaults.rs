/// For serde's `skip_serializing_if`: the JSON format leaves defaults out.
pub(crate) fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
