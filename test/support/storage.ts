/** Storage that keeps JSON, as WeChat's does, and can be made to throw. */
export function memoryStorage(initial = {}) {
  const storage = {
    values: structuredClone(initial),
    writes: 0,
    readFails: false,
    writeFails: false,
    read(key) {
      if (storage.readFails) throw new Error('read');
      return key in storage.values ? structuredClone(storage.values[key]) : '';
    },
    write(key, value) {
      if (storage.writeFails) throw new Error('write');
      storage.writes++;
      storage.values[key] = JSON.parse(JSON.stringify(value));
    },
  };
  return storage;
}
