import EmberWormhole from 'ember-wormhole/components/ember-wormhole';

export default EmberWormhole.extend({ destinationElementId: 'notices' });
