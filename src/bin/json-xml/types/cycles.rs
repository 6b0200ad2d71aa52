//! The definitions as a graph, and its cycles, found without recursing.

use super::model::{Id, Model, Shape};

pub struct Graph {
    /// For each definition, those that it points to.
    edges: Vec<Vec<Id>>,
    /// For each definition, the id of its strongly connected component. Two definitions share one
    /// if each can reach the other.
    components: Vec<Id>,
    /// The definitions, each after all that it reaches. Those on one cycle come in any order.
    order: Vec<Id>,
}

impl Graph {
    /// Finds the cycles by Kosaraju's algorithm.
    pub fn of(model: &Model, targets: impl Fn(&Shape) -> Vec<Id>) -> Self {
        let edges: Vec<_> = model.definitions.iter().map(|it| targets(&it.shape)).collect();
        let mut sources = vec![Vec::new(); edges.len()];
        for (node, targets) in edges.iter().enumerate() {
            for &target in targets {
                sources[target].push(node);
            }
        }
        let (mut components, mut order) = (vec![None; edges.len()], Vec::new());
        for start in in_order_of_finishing(&edges).into_iter().rev() {
            let mut pending = vec![start];
            while let Some(node) = pending.pop() {
                if components[node].is_none() {
                    components[node] = Some(start);
                    order.push(node);
                    pending.extend(&sources[node]);
                }
            }
        }
        order.reverse();
        Self { edges, components: components.into_iter().flatten().collect(), order }
    }

    /// Whether an edge between these two would lie on a cycle.
    pub fn share_a_cycle(&self, from: Id, to: Id) -> bool {
        self.components[from] == self.components[to]
    }

    pub fn is_on_cycle(&self, id: Id) -> bool {
        self.edges[id].iter().any(|&to| self.share_a_cycle(id, to))
    }

    pub fn leaves_first(&self) -> &[Id] {
        &self.order
    }

    /// For each definition, whether it is one of `pending` or can be reached from one.
    pub fn reached_from(&self, mut pending: Vec<Id>) -> Vec<bool> {
        let mut is_reached = vec![false; self.edges.len()];
        while let Some(id) = pending.pop() {
            if !std::mem::replace(&mut is_reached[id], true) {
                pending.extend(&self.edges[id]);
            }
        }
        is_reached
    }

    /// For each definition, the most that a path from it can weigh if it visits none twice.
    /// A path is taken to visit all of each cycle that it enters.
    pub fn heaviest_paths(&self, weight: impl Fn(Id) -> usize) -> Vec<usize> {
        let mut heaviest = vec![0; self.edges.len()];
        for cycle in self.order.chunk_by(|&a, &b| self.share_a_cycle(a, b)) {
            let onward = cycle.iter().flat_map(|&id| &self.edges[id]).map(|&to| heaviest[to]).max();
            let total = onward.unwrap_or(0) + cycle.iter().map(|&id| weight(id)).sum::<usize>();
            for &id in cycle {
                heaviest[id] = total;
            }
        }
        heaviest
    }
}

fn in_order_of_finishing(edges: &[Vec<usize>]) -> Vec<usize> {
    let (mut finished, mut is_seen) = (Vec::new(), vec![false; edges.len()]);
    for start in 0..edges.len() {
        if std::mem::replace(&mut is_seen[start], true) {
            continue;
        }
        let mut path = vec![(start, edges[start].iter())];
        while let Some((node, targets)) = path.last_mut() {
            if let Some(&next) = targets.find(|&&next| !is_seen[next]) {
                is_seen[next] = true;
                path.push((next, edges[next].iter()));
            } else {
                finished.push(*node);
                path.pop();
            }
        }
    }
    finished
}
