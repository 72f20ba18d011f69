import App from './app/app';

import.meta.glob('./app/styles/app.scss', { eager: true });

const isServerRendered = document.body.hasAttribute('data-server-rendered');

App.create({ autoboot: false }).visit(location.pathname, {
  _renderMode: isServerRendered ? 'rehydrate' : undefined,
});
