import Route from '@ember/routing/route';
import { service } from '@ember/service';

const BALLOONS = [
  { id: 'hot-air', name: 'Hot-air balloon', lift: 'air, heated by a burner' },
  { id: 'gas', name: 'Gas balloon', lift: 'helium or hydrogen' },
];

export default class BalloonRoute extends Route {
  @service router;

  model({ id }, transition) {
    const balloon = BALLOONS.find((each) => each.id === id);
    const cameFromPage = transition.from?.name === 'page.index';
    return balloon && { ...balloon, cameFromPage };
  }

  redirect(balloon) {
    if (!balloon) this.router.replaceWith('page', this.modelFor('page').slug);
  }
}
