use yew::Html;

pub(super) fn help() -> Html {
    Html::from_html_unchecked(include_str!("help.html").into())
}
