// Loaded into the server under test. No name is looked up, and every connection goes to a mock on loopback.
import dns from 'node:dns/promises';
import { syncBuiltinESMExports } from 'node:module';
import net from 'node:net';

const { connect } = net;
dns.lookup = async () => [{ address: '93.184.216.34', family: 4 }];
net.connect = () => connect(Number(process.env.MOCK_SITE_PORT), '127.0.0.1');
syncBuiltinESMExports();
