(** Fast look-up, and the hints that the checker follows. Nothing is assumed about a hint. *)
From Coq Require FMapAVL FMapFacts OrderedTypeEx.
From TokenSwap Require Export Sums.

(** The function itself. The extracted program keeps its values from 0 to [size] - 1 in an array. *)
Definition memo {A} (size : Z) (f : Z -> A) : Z -> A := f.

Definition memo2 {A} (size : Z) (f : Z -> Z -> A) : Z -> Z -> A := memo size (fun i => memo size (f i)).

Module Map := FMapAVL.Make OrderedTypeEx.Z_as_OT.
Module MapFacts := FMapFacts.WFacts_fun OrderedTypeEx.Z_as_OT Map.

Lemma find_add {A} key (x : A) table k :
  Map.find k (Map.add key x table) = if k =? key then Some x else Map.find k table.
Proof. compare_all; [apply MapFacts.add_eq_o|apply MapFacts.add_neq_o]; congruence. Qed.

(** A function with the changes in a table. *)
Definition patched {A} (f : Z -> A) (table : Map.t A) (k : Z) : A :=
  match Map.find k table with Some x => x | None => f k end.

Lemma patched_add {A} (f : Z -> A) key x table k :
  patched f (Map.add key x table) k = if k =? key then x else patched f table k.
Proof. unfold patched. rewrite find_add. now compare_all. Qed.

Definition has (set : Map.t bool) (k : Z) : bool := patched (fun _ => false) set k.

Definition set_of (l : list Z) : Map.t bool := fold_right (fun k => Map.add k true) (Map.empty _) l.

Lemma has_set_of l k : has (set_of l) k = true <-> In k l.
Proof.
  unfold has. induction l; simpl; [now split|]. rewrite patched_add. compare_all; intuition congruence.
Qed.

Fixpoint unseen (seen : Map.t bool) (l : list Z) : list Z :=
  match l with
  | [] => []
  | k :: rest => if has seen k then unseen seen rest else k :: unseen (Map.add k true seen) rest
  end.

Definition distinct (l : list Z) : list Z := unseen (Map.empty _) l.

Lemma in_unseen k l : forall seen, In k (unseen seen l) <-> In k l /\ has seen k = false.
Proof.
  induction l as [|x l IH]; simpl; intros; [tauto|].
  destruct (has seen x) eqn:E; simpl; rewrite IH; unfold has in *; [|rewrite patched_add; compare_all];
    intuition congruence.
Qed.

Lemma in_distinct k l : In k (distinct l) <-> In k l.
Proof. unfold distinct. rewrite in_unseen. intuition. Qed.

Lemma unseen_no_dup l : forall seen, NoDup (unseen seen l).
Proof.
  induction l as [|x l IH]; simpl; intros; [constructor|]. destruct (has seen x); [apply IH|].
  constructor; [|apply IH]. rewrite in_unseen. unfold has. now rewrite patched_add, Z.eqb_refl.
Qed.

Definition all_differ (l : list Z) : bool := (length l <=? length (distinct l))%nat.

Lemma all_differ_sound l : all_differ l = true -> NoDup l.
Proof.
  intros H%Nat.leb_le. apply (@NoDup_incl_NoDup _ (distinct l)); [apply unseen_no_dup|assumption|].
  intros k. apply in_distinct.
Qed.

Lemma no_dup_injective (f : Z -> Z) l u v : NoDup (map f l) -> In u l -> In v l -> f u = f v -> u = v.
Proof.
  induction l as [|x l IH]; simpl; [tauto|]. intros [Hx Hl]%NoDup_cons_iff [] [] E; subst; auto;
    destruct Hx; [rewrite E|rewrite <- E]; now apply in_map.
Qed.

(** Nested arrays of numbers. What is missing counts as 0. *)
Inductive hint := Number (z : Z) | Row (size : Z) (item : Z -> hint).

Definition number (h : hint) : Z := match h with Number z => z | Row _ _ => 0 end.

Definition item (h : hint) (i : Z) : hint := match h with Number _ => Number 0 | Row _ item => item i end.

Definition size_of (h : hint) : Z := match h with Number _ => 0 | Row size _ => size end.

Fixpoint count_from (start : Z) (count : nat) : list Z :=
  match count with O => [] | S rest => start :: count_from (start + 1) rest end.

Definition range (size : Z) : list Z := count_from 0 (Z.to_nat size).

Definition items (h : hint) : list hint := map (item h) (range (size_of h)).

Definition numbers (h : hint) : list Z := map number (items h).

Definition entry (h : hint) (i : Z) : Z := number (item h i).

Definition entry2 (h : hint) (i j : Z) : Z := entry (item h i) j.

Definition flag (h : hint) (i : Z) : bool := entry h i =? 1.

Definition row_of (l : list hint) : hint := Row (Z.of_nat (length l)) (fun i => nth (Z.to_nat i) l (Number 0)).
