// Other people's widgets. Each is loaded on first use, as some listen to the page.
import { modifier } from 'ember-modifier';
import { addStyles } from './helpers.js';

/** Fills an element with markup, which may declare shadow roots. */
export const html = modifier((element, [markup]) => {
  element.setHTMLUnsafe(markup);
});

const addSheet = async (loading) => addStyles((await loading).default);

export const loadShoelace = () =>
  Promise.all([
    import('@shoelace-style/shoelace/dist/components/dialog/dialog.js'),
    import('@shoelace-style/shoelace/dist/components/dropdown/dropdown.js'),
    import('@shoelace-style/shoelace/dist/components/input/input.js'),
    import('@shoelace-style/shoelace/dist/components/option/option.js'),
    import('@shoelace-style/shoelace/dist/components/select/select.js'),
    addSheet(import('@shoelace-style/shoelace/dist/themes/light.css?inline')),
  ]);

export async function airDatepicker(selector, options) {
  await addSheet(import('air-datepicker/air-datepicker.css?inline'));
  const { default: AirDatepicker } = await import('air-datepicker');
  return new AirDatepicker(selector, options);
}

export async function jqueryDatepicker(selector) {
  const { default: $ } = await import('jquery');
  window.jQuery = $;
  await addSheet(import('jquery-ui/themes/base/datepicker.css?inline'));
  await import('jquery-ui/ui/version.js');
  await import('jquery-ui/ui/keycode.js');
  await import('jquery-ui/ui/widgets/datepicker.js');
  $(selector).datepicker();
  return $;
}

/** Returns the markup of a split button, whose menu has `#item`. */
export async function bootstrapMenu() {
  await addSheet(import('bootstrap/dist/css/bootstrap.css?inline'));
  await import('bootstrap');
  return `<div class="btn-group">
    <button class="btn">Save</button>
    <button id="menu" class="btn" data-bs-toggle="dropdown" aria-expanded="false">More</button>
    <div class="dropdown-menu">
      <button class="dropdown-item">Copy</button>
      <button id="item" class="dropdown-item">Delete</button>
    </div>
  </div>`;
}

/** Puts TinyMCE in place of a `textarea`. Its frame has the id plus `_ifr`. */
export async function loadEditor(selector, options) {
  const { default: tinymce } = await import('tinymce');
  await Promise.all([
    import('tinymce/icons/default'),
    import('tinymce/models/dom'),
    import('tinymce/themes/silver'),
    addSheet(import('tinymce/skins/ui/oxide/skin.css?inline')),
  ]);
  const [editor] = await tinymce.init({
    selector,
    license_key: 'gpl',
    skin: false,
    content_css: false,
    menubar: false,
    toolbar: false,
    statusbar: false,
    height: 200,
    width: 400,
    ...options,
  });
  return editor;
}
