// Loaded into servers that tests start, since nearly every test signs people up.
import crypto from 'node:crypto';
import { syncBuiltinESMExports } from 'node:module';

const { scrypt } = crypto;
crypto.scrypt = (password, salt, length, cost, done) => scrypt(password, salt, length, { ...cost, N: 64 }, done);
syncBuiltinESMExports();
