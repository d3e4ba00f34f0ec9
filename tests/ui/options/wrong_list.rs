mod db {
    pub struct Row { pub id: u64, pub title: String, secret: u8 }
    pub enum State { Open, Closed { by: u8 } }
}

mustache_runtime::remote! {
    Db;
    struct db::Row {
        id: u32,
        titel: String,
        secret: u8,
    }
    enum db::State {
        Opened,
        Closed { by: String },
    }
}

mustache_runtime::remote! {
    struct db::Row {}
}

fn main() {}
