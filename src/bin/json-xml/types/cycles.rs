//! The cycles of a graph, found without recursing.

/// For each node, a number that it shares with just the nodes on a cycle with it. So an edge lies on
/// a cycle if both of its ends have one number.
///
/// This is Kosaraju's algorithm. `edges[node]` are the nodes that `node` points to.
pub fn components(edges: &[Vec<usize>]) -> Vec<usize> {
    let mut sources = vec![Vec::new(); edges.len()];
    for (node, targets) in edges.iter().enumerate() {
        for &target in targets {
            sources[target].push(node);
        }
    }
    let mut component = vec![None; edges.len()];
    for start in in_order_of_finishing(edges).into_iter().rev() {
        let mut pending = vec![start];
        while let Some(node) = pending.pop() {
            if component[node].is_none() {
                component[node] = Some(start);
                pending.extend(&sources[node]);
            }
        }
    }
    component.into_iter().flatten().collect()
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
