function query(call
