import Route from '@ember/routing/route';
import { pages } from '../contents.js';

export default class PageRoute extends Route {
  async model({ slug }) {
    const index = pages.findIndex((page) => page.slug === slug);
    if (index < 0) return { slug };
    return {
      ...pages[index],
      blocks: await pages[index].load(),
      previous: pages[index - 1],
      next: pages[index + 1],
    };
  }
}
