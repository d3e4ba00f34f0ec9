#![deny(deprecated)]

fn main() {
    mustache_runtime::mustache!(template(
        source = "{{<page}}{{$label}}Shop{{/label}}{{/page}}",
        partials(
            page = "{{<layout}}{{$label}}Home{{/label}}{{/layout}}\n",
            layout = "{{$label}}{{/label}}{{<link}}{{$label}}Help{{/label}}{{/link}}",
            link = "<a>{{$label}}{{/label}}</a>"
        )
    ));
}
