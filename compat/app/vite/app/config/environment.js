// Not read from a <meta> tag, since the server has none.
export default { modulePrefix: 'smoke', rootURL: '/', locationType: 'none' };
