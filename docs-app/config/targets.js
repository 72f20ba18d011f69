module.exports = {
  browsers: [
    'last 4 Chrome versions',
    'last 4 Firefox versions',
    'last 4 Safari versions',
  ],
};
