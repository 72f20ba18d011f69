module.exports = { name: 'v1-notice' };
