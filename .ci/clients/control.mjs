// Logs in to a simulator on this machine with a client that others wrote, and controls it. OutsideClientsTest runs it.
import assert from 'node:assert/strict';
import {promisify} from 'node:util';
import PJLink from 'pjlink';
import {Device} from '@weejewel/samsung-mdc';

// Both clients default to an address on the LAN, so each is checked to have taken this one.
const host = '127.0.0.1';
const port = Number(process.argv[3]);
const password = process.env.PANELWIRE_PASSWORD;

const clients = {
  async pjlink() {
    const projector = new PJLink({host, port, password});
    assert.equal(projector.settings.host, host);
    await promisify(projector.powerOff.bind(projector))();
    console.log(`power ${await promisify(projector.getPowerState.bind(projector))()}`);
    projector.disconnect();
  },

  async samsung() {
    const display = new Device({host, port, pin: password});
    assert.equal(display.host, host);
    await display.connect();
    await display.sendCommand({displayId: 1, commandId: 0x12, data: [33]});
    console.log(`volume ${(await display.sendCommand({displayId: 1, commandId: 0x12}))[0]}`);
    await display.disconnect();
  },
};

try {
  await clients[process.argv[2]]();
} catch (failure) {
  console.log(`failed: ${failure.message ?? failure}`);
}
process.exit();
