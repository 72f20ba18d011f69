import Route from '@ember/routing/route';
import { service } from '@ember/service';

const BALLOONS = [
  { id: 'hot-air', name: 'Hot-air balloon', lift: 'air, heated by a burner' },
  { id: 'gas', name: 'Gas balloon', lift: 'helium or hydrogen' },
];

export default class BalloonRoute extends Route {
  @service router;

  model({ id }) {
    return BALLOONS.find((balloon) => balloon.id === id);
  }

  redirect(balloon) {
    if (!balloon) this.router.replaceWith('page', this.modelFor('page').slug);
  }
}
