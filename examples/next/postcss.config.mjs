export default { plugins: { 'gridwright/postcss': {} } };
